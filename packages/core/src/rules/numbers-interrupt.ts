// A numbered list can start under a line of text at any small number, not only at 1.
//
//   **Afternoon**
//   4. Visit the mill
//   ^
import {wait} from '../base/wait'
import type {Rule} from '../readers/hooks'

/** A long line that stops in mid-sentence was wrapped, and the number ends that sentence. */
const isWrapped = (line: string) => line.length > 50 && /[a-z,] ?$/.test(line.slice(-2))

export const numbersInterrupt: Rule = {
  item(place, scan) {
    if (
      !place.interrupts ||
      !/^[ \t\0]{0,3}\d/.test(place.line.slice(place.from, place.from + 4))
    ) {
      return undefined
    }
    const item = scan({...place, interrupts: false})
    if (!item || item === wait) return item
    const small = item.number.length < 3 && Number(item.number) > 1
    return small && !item.blank && !isWrapped(place.previous()) ? item : undefined
  }
}
