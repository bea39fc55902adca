// One tilde means "about", so only two strike through.
//
//   ~5 to ~8 minutes
//   ^
import {gfm} from 'micromark-extension-gfm'
import type {Construct} from 'micromark-util-types'
import type {Rule} from '../readers/hooks'

export const literalTilde: Rule = {
  changes: {strikethrough: () => (gfm({singleTilde: false}).text?.[126] as [Construct])[0]}
}
