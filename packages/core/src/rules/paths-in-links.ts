// A link's URL may have spaces, if it is plainly a path. A site needs no scheme, and the name of a
// file before a line number is none.
//
//   [notes](/srv/Team Docs/notes.md)    [shop](www.example.com)    [cart](cart.py:42)
//                    ^                         ^                                ^
import type {Link} from 'mdast'
import type {Construct} from 'micromark-util-types'
import {masked} from '../constructs/masked'
import {lookAhead} from '../constructs/span'
import type {Rule} from '../readers/hooks'

/** Up to the closing parenthesis, with one level of them inside. An aside has no slash. */
const scope = /^\](?:\((?=[^\s\0<]|$)(?:[^()"'\t\0<>`*]|\([^()\t\0]{0,40}(?:\)|$)){0,300})?/
const path =
  /^\]\((?:(?:\.{0,2}|~|[a-z]+:\/?)\/|[A-Za-z]:[\\/])\S.* [^ ]*[/\\.]\w[^ ]*\)$|^\]\((?:[\w.-]+\/)*[\p{L}\w-]+(?: [\p{L}\w-]+){1,4}(?:\/[\p{L}\w -]+)*\.(?:md|pdf|png|jpe?g|txt|docx?|xlsx?|csv)\)$|^\]\((?:\.{0,2}|~)\/[^ ]+(?: [\p{L}\w-]+){1,2}\/?\)$/u

/** Ends the scope at the first space of what does not start as a path or a file's name. */
function pathScope(text: string): number {
  const size = scope.exec(text)?.[0].length ?? 0
  const words = /^\]\([\p{L}\w-]+(?: [\p{L}\w-]*){1,5}/u.exec(text)?.[0]
  return words && words.split(' ').length > 5 ? words.lastIndexOf(' ') : size
}

const withSpaces = (labelEnd: Construct): Construct => ({
  ...labelEnd,
  tokenize(effects, ok, nok) {
    const text = lookAhead(this, pathScope)
    if (!path.test(text)) return labelEnd.tokenize.call(this, effects, ok, nok)
    const end = this.now().offset + text.length
    const hidesSpaces = masked(
      labelEnd,
      (context) => (code) => (code === 32 && context.now().offset < end ? 120 : code)
    )
    return hidesSpaces.tokenize.call(this, effects, ok, nok)
  }
})

function url(written: string): string | undefined {
  const site = /^www\.[\w-]+\.\w|^(?:[a-z\d-]+\.)+(?:com|org|net|edu|gov|io)(?![\w.-])/
  if (site.test(written)) return `https://${written}`
  return /^[\w.-]+\.\w+:\d[\d:-]*$/.test(written) ? `./${written}` : undefined
}

export const pathsInLinks: Rule = {
  changes: {labelEnd: withSpaces},
  url,
  mdast: {
    exit: {
      resourceDestination() {
        const node = this.stack.at(-1) as Link
        node.url = url(node.url) ?? node.url
      }
    }
  }
}
