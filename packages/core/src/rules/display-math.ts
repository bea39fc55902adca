// `$$` at the start of a line is display math, also where the formula hugs it.
//
//   $$a + b
//   = c$$
import type {Rule} from '../readers/hooks'
import {looksLikeTex} from '../readers/tex'
import {mathBlock} from './math-block'

// This `$$` closes a formula that began inside the paragraph. As an opener it would take the rest.
//
//   The sum is $$
//   a + b
//   $$
//   ^
function endsInsideMath(paragraph: string): boolean {
  const parts = paragraph.replace(/`[^`\n\r]*`/g, '').split('$$')
  const last = parts[parts.length - 1] ?? ''
  return parts.length % 2 === 0 && (/^[ \t]*[\n\r]+\s*\S/.test(last) || looksLikeTex(last))
}

export const displayMath: Rule = {
  drops: ['mathFlow'],
  block: mathBlock('$', (line) => {
    const opener = /^\${2,}/.exec(line)?.[0]
    if (!opener) return undefined
    return {opener, closer: opener, closesIn: opener === '$$' ? endsInsideMath : undefined}
  })
}
