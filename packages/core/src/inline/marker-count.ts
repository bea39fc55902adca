import {markersPerSpan, tooManySpans} from '../base/limits'
import type {Context} from './context'

/** Text of up to this size is always cheap to parse. */
export const slice = 1024

/**
 * Decides when a window that cannot be cut is parsed again. micromark's time grows with the square
 * of the markers that it is given at once, so those are counted, priced and capped.
 */
export class MarkerCount {
  /** In the window and waiting; undefined while those are short. */
  markers: number | undefined = undefined
  private markersAtParse = 0

  constructor(private readonly context: Context) {}

  /** `all` gives the text that has not settled, which ends in `piece` and has this size. */
  add(piece: string, size: number, all: () => string): void {
    if (size <= slice) return
    const {countMarkers} = this.context.language
    this.markers =
      this.markers === undefined ? countMarkers(all()) : this.markers + countMarkers(piece)
    const {maxSpans} = this.context.limits
    if (this.markers > maxSpans * markersPerSpan) throw tooManySpans(maxSpans)
  }

  /** So many markers are unchecked that the limits must be tested, whatever that costs. */
  get overdue(): boolean {
    return (this.markers ?? 0) > this.markersAtParse * 2 + slice / 4
  }

  /** `lastTime` is how many constructs the last parse of this window tried. */
  mayParse(size: number, lastTime: number): boolean {
    const markers = this.markers ?? lastTime
    if (!this.overdue && !this.context.budget.parse(size + markers * (1 + markers / 25)))
      return false
    this.markersAtParse = markers
    return true
  }

  /** Some of the text has settled. */
  reset(): void {
    this.markers = undefined
    this.markersAtParse = 0
  }
}
