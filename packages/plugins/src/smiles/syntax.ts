// Keeps markdown out of a molecule: `[C@H](N)` is no link, `\[` no escape and `*` no emphasis.
// The result is plain text, in which spans.ts finds the molecule.
import type {Plugin} from '@dripmark/render'
import {charOf, endsLine, type Construct, type State, type TokenType} from '../shared/construct'
import {maxLength, pairs} from './spans'

const molecule = 'smilesText' as TokenType

/** Takes characters as text for as long as `judge`, given all so far, says that more may follow. */
function verbatim(
  prefix: string,
  judge: (source: string, previous: string) => 'more' | 'whole' | 'no',
  mayBeCut?: (source: string) => boolean
): Construct {
  return {
    name: 'smilesText',
    prefixes: [prefix],
    tokenize(effects, ok, nok) {
      const previous = charOf(this.previous)
      let source = ''
      const done: State = (code) => {
        effects.exit('data')
        effects.exit(molecule)
        return ok(code)
      }
      effects.enter(molecule)
      effects.enter('data')
      return function inside(code): State | undefined {
        if (endsLine(code)) return code === null && mayBeCut?.(source) ? done(code) : nok(code)
        source += charOf(code)
        const started = source.length > prefix.length || prefix.startsWith(source)
        const verdict = started ? judge(source, previous) : 'no'
        if (verdict === 'no') return nok(code)
        effects.consume(code)
        return verdict === 'whole' ? done : inside
      }
    }
  }
}

const between = (opener: string, closer: string) =>
  verbatim(
    opener,
    (source) => {
      const body = source.slice(opener.length)
      // Prose, as in "the <mol> tag", does not wait for its line to end.
      const isProse = body.length < 30 && /^\s+[a-z]{2,} $|^\s*[,.;)]$/.test(body)
      if (isProse || body.length > maxLength || body.endsWith('`') || body.endsWith(opener))
        return 'no'
      return body.endsWith(closer) ? 'whole' : 'more'
    },
    (source) => /^\S+$/.test(source.slice(opener.length))
  )

const atom = /\[\d*[A-Za-z][a-z]?@{0,2}(?:H\d?)?(?:[+-]\d?)?(?::\d+)?\]/.source
const [leads, ends] = [new RegExp(`^${atom}\\(`), new RegExp(`\\\\${atom}$`)]
const halfAtom = /\[[A-Za-z\d@:+-]{0,10}\]?$/.source
const mayLead = new RegExp(`^${halfAtom}`)
const beforeBond = /[A-Za-z\d()\]*]/

// After `SMILES:`, spans.ts gets the molecule back from what markdown made of it. Only an escape
// leaves no trace, and this backslash tells cis from trans.
//
//   C/C=C\[C@H](N)O
//        ^
const bond = () => ({
  startsAt: new RegExp(`(?<=${beforeBond.source})`, 'y'),
  ...verbatim('\\[', (source, previous) => {
    if (!beforeBond.test(previous)) return 'no'
    if (ends.test(source)) return 'whole'
    return /^\\\[?[A-Za-z\d@:+-]{0,12}$/.test(source) ? 'more' : 'no'
  })
})

// The same in a branch that would be a link's address.
//
//   C[C@H](/C=C\[O-])N
//    ^
const branch = () => ({
  startsAt: new RegExp(`${atom}\\(|${halfAtom}`, 'y'),
  ...verbatim('[', (source) => {
    if (!leads.test(source)) return mayLead.test(source) ? 'more' : 'no'
    if (ends.test(source)) return 'whole'
    const isOpen = source.split('(').length > source.split(')').length
    return isOpen && source.length < 200 && !/\s$|:\/$/.test(source) ? 'more' : 'no'
  })
})

export function createSyntax(): Plugin['syntax'] {
  const text: Record<number, Construct[]> = {91: [branch()], 92: [bond()]}
  for (const [opener, closer] of pairs) {
    ;(text[opener.charCodeAt(0)] ??= []).push(between(opener, closer))
  }
  return {extensions: [{text}]}
}
