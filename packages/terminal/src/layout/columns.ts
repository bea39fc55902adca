import {widest} from '../math/boxes'

/** The widths that the cells of a column ask for. */
export interface Need {
  /** With no wrapping. */
  readonly full: number
  /** With no word cut. */
  readonly word: number
  /** With no word cut, and not so thin that it is hard to read. */
  readonly least: number
}

export const gapWidth = 3

const unbroken = /[^\s\u2e80-\u312f\u3190-\u9fff\uff00-\uffef]+/g

export function needOf(text: string): Need {
  const full = widest(text.split(/[\n\v\f]/))
  const word = Math.max(Math.min(full, 4), widest(text.match(unbroken) ?? []))
  return {full, word, least: Math.max(word, Math.min(full, Math.ceil(Math.sqrt(full) * 1.3)))}
}

export const merge = (left: readonly Need[], right: readonly Need[]): Need[] =>
  right.map(({full, word, least}, at) => ({
    full: Math.max(full, left[at]?.full ?? 1),
    word: Math.max(word, left[at]?.word ?? 1),
    least: Math.max(least, left[at]?.least ?? 1)
  }))

export const sum = (widths: readonly number[]) => widths.reduce((all, width) => all + width, 0)

/** The width of each column, or nothing if they do not fit side by side. */
export function planColumns(needs: readonly Need[], width: number): number[] | undefined {
  const room = width - gapWidth * (needs.length - 1)
  const full = needs.map((need) => need.full)
  if (sum(full) <= room) return full
  const widths = needs.map((need) => need.least)
  let spare = room - sum(widths)
  if (spare < 0) return
  // A short column does not wrap, if that takes no more than its share.
  for (const [at, wanted] of full.entries()) {
    const more = wanted - widths[at]!
    if (wanted > room / needs.length || more > spare / 2) continue
    widths[at] = wanted
    spare -= more
  }
  // The rest goes to whichever column is tallest.
  for (; spare > 0; spare--) {
    const heights = full.map((wanted, at) => wanted / widths[at]!)
    widths[heights.indexOf(Math.max(...heights))]!++
  }
  return widths
}

/** For a grid whose first rows are written: its columns move only if they must. */
export function keepColumns(old: readonly number[], needs: readonly Need[], width: number) {
  // The last column can grow without moving the others.
  const widths = old.slice(0, -1)
  const room = width - sum(widths) - gapWidth * widths.length
  widths.push(Math.min(room, Math.max(old.at(-1)!, needs.at(-1)!.full)))
  const fits = (size: 'least' | 'word') => needs.every((need, at) => need[size] <= widths[at]!)
  if (fits('least')) return widths
  const thin = needs.map((need) => ({...need, least: need.word}))
  return planColumns(needs, width) ?? (fits('word') ? widths : planColumns(thin, width))
}
