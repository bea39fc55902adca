import type {Tokenizer} from './tokenizer'
import type {Settings} from '../dialect/options'
import type {Budget} from '../base/budget'
import type {Language} from '../dialect/language'
import type {References} from '../draft/references'

/** What the parts of one stream share. */
export interface Context {
  readonly language: Language
  readonly tokenizer: Tokenizer
  readonly references: References
  readonly budget: Budget
  readonly hold: boolean
  readonly limits: Settings['limits']
}
