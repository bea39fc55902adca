// More tags are styles where they are paired. `<hr>` is a rule, and a cell may hold a list.
//
//   | Basic | <ul><li>mail</li><li><strong>chat</strong></li></ul> |
//             ^                    ^
import {wait} from '../base/wait'
import {thematicBreak} from '../readers/block'
import type {Rule, RuleOptions} from '../readers/hooks'
import {tagNode} from '../readers/tags'

const rule: Rule = {
  inlineTag(html, inCell) {
    const known =
      /^<(?:strong|em|code|s|small)>$/.test(html) || (inCell && /^<(?:ul|ol|li)>$/.test(html))
    return known ? {name: html.slice(1, -1), attributes: {}, size: html.length} : undefined
  },
  block: {
    starts: '<',
    open(text, {complete}) {
      if (!complete) return /^<(?:h(?:r ?\/?(?:>[ \t\0]*)?)?)?$/.test(text) ? wait : undefined
      return /^<hr ?\/?>[ \t\0]*$/.test(text) ? thematicBreak : undefined
    }
  },
  // In prose, a tag with a space before it is being named; so only a cell's or a glued one counts.
  span: {
    starts: '<',
    before: /[^ ("'“]$/,
    scope: /^<(?:h(?:r ?\/?)?)?/,
    read(text) {
      const node = tagNode('inlineTag', {name: 'hr', attributes: {}, size: 0}, 'span')
      return /^<hr ?\/?>$/.test(text) ? [{size: text.length, node}] : undefined
    }
  }
}

export const pairedTags = ({chat}: RuleOptions): Rule => (chat.inlineTags ? rule : {})
