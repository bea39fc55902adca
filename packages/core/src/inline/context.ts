import type {Tokenizer} from './tokenizer'
import type {Settings} from '../dialect/options'
import type {Budget} from '../base/budget'
import type {MessageEnd} from '../base/message-end'
import type {Language} from '../dialect/language'
import type {References} from '../draft/references'

/** What the parts of one stream share. */
export interface Context {
  readonly language: Language
  readonly tokenizer: Tokenizer
  readonly references: References
  readonly budget: Budget
  /** Once the message has ended, if a rule wants to know. */
  end?: MessageEnd | undefined
  readonly hold: boolean
  readonly limits: Settings['limits']
}
