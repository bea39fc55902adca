// Repairs of the slips that models make in diagrams. `repair` is for a text that Mermaid has refused.
import {repairFlowchart} from './flowchart'
import {repairSequence} from './sequence'

const heading = /^(?:\s*---\n[^]*?\n\s*---\n)?\s*(\w+)(?:[ \t]+(?:TD|TB|BT|LR|RL)\b|[^\n;]*)/

/** `Dogs : 40%` is `"Dogs" : 40`. */
const repairPie = (body: string) =>
  body.replace(
    /^([ \t]*)(?!\s|title\b|acc[TD])"?([^"\n]*[^"\s]) ?"? *: *([\d.]+) ?%? *$/gm,
    '$1"$2" : $3'
  )

const repairs = new Map([
  ['graph', repairFlowchart],
  ['flowchart', repairFlowchart],
  ['sequenceDiagram', repairSequence],
  ['pie', repairPie]
])

/** The diagram as it was probably meant. It has to be screened again. */
export function repair(text: string): string {
  const [head = '', type = ''] = heading.exec(text) ?? []
  // The text went through an escape for HTML. In a label, Mermaid writes an entity with `#`.
  const body = text
    .slice(head.length)
    .replace(/(?<=[-=.>]|&gt;)&gt;/g, '>')
    .replaceAll('&quot;', '"')
    .replace(/&#?(\w+);/g, '#$1;')
  return head + (repairs.get(type)?.(body) ?? body)
}

/** The one slip that parses: `["Press \"Save\""]` would be drawn as `Press \Save\`. */
export const mendQuotes = (text: string) =>
  text.replace(/(?<=[[({|])"(?:[^"\n]*\\"[^"\n]*\\")+[^"\n]*"(?=[\])}|])/g, (label) =>
    label.replace(/\\"(?!$)/g, '#quot;')
  )
