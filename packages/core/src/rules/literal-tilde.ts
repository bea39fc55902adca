// One tilde means "about", so only two strike through.
//
//   ~5 to ~8 minutes
//   ^
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough'
import type {Construct} from 'micromark-util-types'
import type {Rule} from '../constructs/hooks'

export const literalTilde: Rule = {
  changes: {strikethrough: () => gfmStrikethrough({singleTilde: false}).text?.[126] as Construct}
}
