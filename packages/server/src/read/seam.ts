/**
 * Puts one blank line between two texts, counting the line ends that they bring themselves. It is
 * written with the second text, so an answer that ends in a tool call does not end in one.
 *
 *   One moment.# Found
 *              ^
 */
export class Seam {
  /** A boundary has passed since the last visible character. */
  due = false
  /** Since the last visible character. The start of the answer needs no blank line. */
  private lineEnds = 2

  /** What to write before this text. */
  before(text: string): string {
    const visible = text.trimEnd().length
    if (visible === 0) {
      this.lineEnds += countLineEnds(text)
      return ''
    }
    const own = this.due ? countLineEnds(text.slice(0, -text.trimStart().length)) : 2
    const gap = '\n'.repeat(Math.max(0, 2 - own - this.lineEnds))
    this.due = false
    this.lineEnds = visible < text.length ? countLineEnds(text.slice(visible)) : 0
    return gap
  }
}

const countLineEnds = (space: string): number => space.split('\n').length - 1
