// KaTeX reads the TeX. Its MathML is its one public form that has both the structure and the symbols.
// The web plugin's repairs and limits are bundled in, so that both read a formula in the same way.
import {markupOf} from '../../../plugins/src/katex/typeset'
import {loadChemistry, loadKatex} from './katex.cjs'

export interface MathNode {
  readonly name: string
  /** As they stand in the tag. */
  readonly attributes: string
  readonly children: MathNode[]
  text: string
}

const entities: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"}
const tags = /<(\/?)([\w-]+)([^>]*)>|[^<]+/g

/** Nothing, if the TeX is wrong or too large. */
export function readTex(tex: string, cutOff: boolean): MathNode | undefined {
  const katex = loadKatex()
  if (/\\(ce|pu)\b/.test(tex)) loadChemistry()
  try {
    return parse(markupOf(katex, {tex, cutOff, display: true}, {output: 'mathml'}))
  } catch {
    // The caller shows the source.
  }
}

function parse(markup: string): MathNode {
  const root: MathNode = {name: 'mrow', attributes: '', children: [], text: ''}
  const open = [root]
  const body = markup.slice(markup.indexOf('<semantics>') + 11, markup.lastIndexOf('<annotation'))
  for (const [found, closes, name, attributes = ''] of body.matchAll(tags)) {
    const parent = open.at(-1)!
    if (!name)
      parent.text += found.replace(/&([#\w]+);/g, (all, key: string) => entities[key] ?? all)
    else if (closes) open.pop()
    else {
      const node = {name, attributes, children: [], text: ''}
      parent.children.push(node)
      if (!attributes.endsWith('/')) open.push(node)
    }
  }
  return root
}

export const attribute = ({attributes}: MathNode, name: string): string | undefined =>
  attributes.split(` ${name}="`)[1]?.split('"')[0]
