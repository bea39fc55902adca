// A few harmless tags are styles where they are paired, and `<br>` is a line break.
//
//   H<sub>2</sub>O
//    ^
import type {Rule} from '../readers/hooks'

export const inlineTags: Rule = {
  // Lower case only, so that `Vec<U>` and `Map<B>` stay text.
  inlineTag: (html) =>
    /^<(?:sub|sup|kbd|mark|u|b|i)>$/.test(html)
      ? {name: html.slice(1, -1), attributes: {}, size: html.length}
      : undefined,
  voidTag: (html) => (/^<br ?\/?>$/i.test(html) ? {type: 'break'} : undefined)
}
