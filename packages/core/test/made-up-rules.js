// One rule of each general kind, on characters that no real rule and no part of the engine knows.
import {wait} from '../src/base/wait'

const text = (value) => ({type: 'text', value})
const code = (lang, value) => ({type: 'code', lang, meta: null, value: value?.replaceAll('\0', '')})

export const madeUp = {
  span: {
    starts: '（',
    scope: /^（[a-z]{0,9}/,
    read: (source) =>
      source.endsWith('）')
        ? [{size: source.length, node: {type: 'link', url: '/a', children: [text(source)]}}]
        : undefined
  },

  formula: {
    starts: '⟦',
    open: (typed) => (typed === '⟦' ? {opener: '⟦', closer: '⟧'} : undefined)
  },

  container: {
    starts: '«',
    open: (line) =>
      line.startsWith('«a»') ? {name: 'a', attributes: {}, size: 3, closers: ['¶a']} : undefined,
    mayOpen: (typed) => '«a»'.startsWith(typed)
  },

  item: ({line, from, complete}) => {
    if (line[from] !== '☞') return undefined
    if (line.length < from + 2) return complete ? undefined : wait
    return {kind: 'list', at: from, indent: 0, marker: '☞', number: '', size: 1, blank: false}
  },

  fenceCloser: (line) => (line.includes('```‡') ? line.indexOf('```‡') : undefined),

  block: [
    // From `%` to the next `%`, over any lines.
    {
      starts: '%',
      open() {
        let from = 1
        return {
          continues: (line, complete, lazy) => !lazy,
          close(line) {
            const at = line.indexOf('%', from)
            from = 0
            return at < 0 ? undefined : at + 1
          },
          node: (source) => code('percent', source),
          pending: () => ({type: 'code', lang: 'percent', meta: null})
        }
      }
    },
    // Two or more lines that start with `§`, and whatever lies between them but a line with an `a`.
    {
      starts: '§',
      looksAhead: true,
      open(_, {outside}) {
        let count = !outside.previous && !outside.underText ? 1 : 0
        return {
          continues(line, complete) {
            if (line[0] === 'a') return false
            if (line[0] !== '§') return 'maybe'
            return (complete ? count++ : count) > 0 || 'maybe'
          },
          node: (source) => code('section', source),
          pending: () => ({type: 'code', lang: 'section', meta: null})
        }
      }
    }
  ]
}
