import {canClose, canOpen} from '../upstream/micromark'
import {address} from './tokenizer'
import type {Fragment} from './fragment'

/** What could close a span that is not made of runs, by the character that opens it. */
const closers: Record<string, RegExp> = {
  '`': /`/,
  $: /\$/,
  '\\': /\\(?:[)\]]|end)/,
  '<': />/,
  tag: /<\//,
  // An open bracket also keeps bare addresses from being found.
  '[': new RegExp(`\\]|${address.source}`, 'i')
}

/**
 * Markers that a cut left behind although they were still open: the star in `17*40`, the dollar in
 * `$5`. Nearly always nothing closes them and the cut was right. If something comes that might,
 * the paragraph is read again when it ends.
 */
export class Unmatched {
  mayBeClosed = false
  private readonly markers = new Set<string>()
  /** Where the text after the first of them starts, in the paragraph. */
  private readonly from = new Map<string, number>()

  /** Takes what is open in a fragment that ends at the index `end` of the paragraph. */
  add({delimiters, reading}: Fragment, end: number): void {
    const open = [...delimiters.openers, ...reading.attempts.filter(({sawEnd}) => sawEnd)]
    for (const item of open) {
      const char = reading.source.charAt(item.start).replace('!', '[')
      const marker = item.kind === 'tag' ? 'tag' : char
      const known =
        'foreign' in item ? !item.foreign && item.kind !== 'span' : item.kind !== 'unknown'
      if (known && /[*_~]/.test(marker)) this.markers.add(marker)
      else if (!known || !closers[marker]) this.mayBeClosed = true
      else if (!this.from.has(marker)) this.from.set(marker, end)
    }
  }

  /** Takes each fragment that settles after them. */
  check({reading}: Fragment): void {
    if (this.markers.size === 0) return
    // A late definition can free a closer. And a run that opens here would rather have closed.
    this.mayBeClosed ||=
      (reading.missing.size > 0 && [...this.markers].some((it) => reading.source.includes(it))) ||
      reading.attempts.some(({start, token}) => {
        const free = canClose(token) && (canOpen(token) || token?.type === 'data')
        return free && this.markers.has(reading.source.charAt(start))
      })
  }

  /** Takes the whole paragraph at its end. */
  finish(source: string): void {
    for (const [marker, from] of this.from) {
      this.mayBeClosed ||= !!closers[marker]?.test(source.slice(from))
    }
  }
}
