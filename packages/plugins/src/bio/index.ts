import type {Fence, Plugin, PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {failedBlock, reasonOf} from '../shared/failure'
import {codeBlock, h, named} from '../shared/hast'
import {gcContent, lengthOf, readSequences, type Kind, type Sequence} from './read'

/** Each coloured residue is an element, so those past this number in a fence stay plain. */
const maxColored = 10_000
const maxSequences = 200

const bases = {green: 'A', blue: 'C', orange: 'G', red: 'TU'}
/** Hydrophobic, positive, negative, polar, aromatic, and those that shape the backbone. */
const aminoAcids = {
  blue: 'AVILMC',
  red: 'KRH',
  purple: 'DE',
  green: 'STNQ',
  teal: 'FWY',
  orange: 'GP'
}

function residues(letters: string, kind: Kind): Element[] {
  const hues = Object.entries(kind === 'protein' ? aminoAcids : bases)
  const residue = (letter: string) => {
    const hue = hues.find(([, members]) => members.includes(letter.toUpperCase()))?.[0]
    return h('span', hue ? {dataHue: hue} : {}, [letter])
  }
  return (letters.match(/.{1,10}/g) ?? []).map((ten) => h('span', {}, [...ten].map(residue)))
}

function summary({letters}: Sequence, kind: Kind, label: PluginContext['label']): string {
  const length = lengthOf(letters)
  if (kind === 'protein')
    return `${label('protein', 'Protein')} · ${length} ${label('aminoAcids', 'aa')}`
  const gc = gcContent(letters)
  const start = `${label(kind, kind.toUpperCase())} · ${length} ${label('nucleotides', 'nt')}`
  return gc === undefined ? start : `${start} · ${label('gcContent', 'GC')} ${gc.toFixed(1)}%`
}

const handler =
  (kind: Kind) =>
  ({code, language, closed, cutOff}: Fence, {label}: PluginContext) => {
    if (!closed || cutOff) return codeBlock(language, [code])
    let sequences: Sequence[]
    try {
      sequences = readSequences(code, kind)
      if (sequences.length > maxSequences) throw new Error(`More than ${maxSequences} sequences`)
    } catch (error) {
      return failedBlock(code, language, reasonOf(error))
    }
    let left = maxColored
    const parts = sequences.map((sequence) => {
      const colored = sequence.letters.slice(0, left)
      left -= colored.length
      return h('div', {}, [
        sequence.name && h('strong', {}, [sequence.name]),
        h('div', {...named('residues'), translate: 'no'}, [
          ...residues(colored, kind),
          sequence.letters.slice(colored.length)
        ]),
        h('small', {}, [summary(sequence, kind, label)])
      ])
    })
    return h('div', {...named('bio'), dir: 'ltr', dataFence: language, dataSource: code}, parts)
  }

/** Colours the residues of `bio:dna`, `bio:rna` and `bio:protein` fences when they close. */
export const bio = (): Plugin => ({
  name: 'bio',
  fences: {'bio:dna': handler('dna'), 'bio:rna': handler('rna'), 'bio:protein': handler('protein')}
})
