// The other ways to write a molecule. Each becomes the `<smiles>` tag that the plugin draws.
import {held, type Found, type Place, type Rule} from '../shared/rewrite'
import {object, wordsOf, type Run} from '../shared/run'

export const pairs = [
  ['<mol>', '</mol>'],
  ['<molecule>', '</molecule>'],
  ['<chem>', '</chem>'],
  ['[smiles]', '[/smiles]'],
  ['\\smiles{', '}']
] as const

/** Beyond the limit for drawing, so that a molecule past that still gets its reason. */
export const maxLength = 1000

const atoms = /^(?:\[[^\s[\]]+\]|Cl|Br|[BCNOPSFIbcnops*\d()=#$:/\\.%>+@-])+$/
const startsMolecule = (word: string) => atoms.test(word.replace(/\[[^\s[\]]*$/, 'C'))

/** Tells `CCO` from `unknown`, and from `No`: an aromatic atom is in a ring, which has a number. */
function isMolecule(word: string): boolean {
  const bare = word.replace(/\[[^\]]*\]|Cl|Br/g, 'C')
  return /^[A-Za-z*]/.test(bare) && atoms.test(word) && (/\d/.test(bare) || !/[a-z]/.test(bare))
}

const label = /^(?:(?:Canonical|Isomeric) )?SMILES:$/
const start = /<(?:mol|molecule|chem)>|\[smiles\]|\\smiles\{|(?<=\n)(?:(?:\w+ )?SMILES:|\ufffc:?)/gi

const drawn = (from: number, to: number, code: string): Found => ({
  from,
  to,
  nodes: [{type: 'html', value: `<smiles>${code}</smiles>`}]
})

/** A molecule from `from` to its closer. Its opener starts at `index`. */
function enclosed(run: Run, index: number, from: number, closer: string, open: boolean) {
  const rest = run.text.slice(from, from + maxLength)
  const size = rest.replace(/[A-Z]/g, (char) => char.toLowerCase()).indexOf(closer)
  if (size >= 0) {
    const code = run.source(from, from + size).trim()
    return code && !code.includes('<') ? drawn(index, from + size + closer.length, code) : undefined
  }
  if (from + rest.length < run.text.length) return
  if (open) return /^[,.;)]|\S\s+\S+\s/.test(rest) ? undefined : held(run, index)
  // The message was cut off. Half a molecule is another molecule, so it shows as code.
  const source = run.source(from)
  const half = /(?:<|\[\/)[a-z/]*$/i.exec(source)?.index
  const value = source.slice(0, half).trim()
  if (!startsMolecule(value)) return
  return {...held(run, index), nodes: [{type: 'inlineCode', value}]}
}

/** The rest of a line after its label: a molecule, and perhaps a full stop or a `(name)`. */
function labelled(run: Run, after: number, open: boolean) {
  const rest = run.text.slice(after, after + maxLength)
  const [, space = '', word = '', tail = ''] = /^([ \t]*)(\S*)([^\n]?[^\n]?)/.exec(rest)!
  const from = after + space.length
  if (open && !tail.trim() && from + word.length + tail.length === run.text.length) {
    return startsMolecule(run.source(from).trim()) ? held(run, from) : undefined
  }
  const to = from + word.replace(/\.$/, '').length
  const code = run.source(from, to)
  return /^\s*\(?$/.test(tail) && isMolecule(code) ? drawn(from, to, code) : undefined
}

function* find(run: Run, {open}: Place): Generator<Found, void, void> {
  let end = 0
  for (const {0: opener, index} of run.text.matchAll(start)) {
    if (index < end) continue
    const from = index + opener.length
    const closer = pairs.find(([first]) => first === opener.toLowerCase())?.[1]
    // The label stays, plain or bold.
    const found = closer
      ? enclosed(run, index, from, closer, open)
      : label.test(run.slice(index, from).map(wordsOf).join('')) && labelled(run, from, open)
    if (!found) continue
    end = found.to
    yield found
  }
  if (!open) return
  // Without the plugin's syntax, half an opener reaches us, and `[smi` as a link that is open.
  const {text} = run
  const from = Math.max(end, text.endsWith(object) ? text.length - 1 : text.search(/[\\[]\w*$/))
  const half = from > 0 ? run.source(from).toLowerCase() : ''
  if (half.length > 1 && pairs.some(([opener]) => opener.startsWith(half))) yield held(run, from)
}

export const spans: Rule = {hint: /<\/?(?:mol|chem)|[\\[]s|^smi|SMILES/i, find}
