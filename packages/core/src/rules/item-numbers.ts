// An item whose number jumps keeps that number. One that repeats it counts on, as in `1. 1. 1.`
//
//   2. Dry
//   5. Store
//   ^
import type {Rule} from '../readers/hooks'

export const itemNumbers: Rule = {
  itemData: (value, previous) =>
    value === previous || value === previous + 1 ? undefined : {value}
}
