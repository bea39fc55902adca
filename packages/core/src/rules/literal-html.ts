// HTML is not markup: no block starts with a tag, and a tag in a line is a node of its own.
//
//   <div>Still **markdown**
//   ^
import type {Construct, State} from 'micromark-util-types'
import {fromCode} from '../base/characters'
import {endsLine} from '../constructs/tools'
import type {Rule} from '../readers/hooks'
import {maxTagLength} from '../readers/tags'

// Stricter than HTML, which would take `m<n and _so_ on>0` for a tag with three attributes.
const tag =
  /^<(?:\/[a-z][\w-]*|[a-z][\w-]*(?:[ \t\0]+(?:[\w:.-]+=(?:"[^"]*"|'[^']*'|[^\s\0"'=`]+)|open|controls|disabled|checked))*[ \t\0]*\/?)>$/i

/**
 * A tag on one line, as an `html` node. `<smiles>…</smiles>` is a single node, since the brackets
 * and parentheses of a molecule would otherwise be read as links.
 */
const tagText: Construct = {
  add: 'after',
  tokenize(effects, ok, nok) {
    let source = ''
    effects.enter('htmlText')
    effects.enter('htmlTextData')
    return function inside(code): State | undefined {
      if (endsLine(code) || source.length > maxTagLength) return nok(code)
      const molecule = source.startsWith('<smiles>')
      if (code === 60 && source && (!molecule || source.includes('<', 1))) return nok(code)
      if (source.length === 1 && !/[a-z/]/i.test(fromCode(code))) return nok(code)
      source += fromCode(code)
      const ends = code === 62 && (molecule ? source.includes('<', 1) : source !== '<smiles>')
      if (ends && !(molecule ? source.endsWith('</smiles>') : tag.test(source))) return nok(code)
      effects.consume(code)
      if (!ends) return inside
      effects.exit('htmlTextData')
      effects.exit('htmlText')
      return ok
    }
  }
}

export const literalHtml: Rule = {drops: 'htmlFlow', changes: {htmlText: () => tagText}}
