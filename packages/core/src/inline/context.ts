import type {Budget} from '../base/budget'
import type {MessageEnd} from '../base/message-end'
import {languageFor, type Language} from '../dialect/language'
import type {Settings} from '../dialect/options'
import {References} from '../draft/references'
import {Tokenizer} from './tokenizer'

/** What the parts of one stream share. */
export interface Context {
  readonly language: Language
  readonly tokenizer: Tokenizer
  readonly references: References
  readonly budget: Budget
  /** Once the message has ended, if a rule wants to know. */
  end?: MessageEnd | undefined
  /** The message looks as if it has formulas, so that `$12` is not taken for a price at once. */
  sawMath: boolean
  readonly hold: boolean
  readonly limits: Settings['limits']
  readonly onTag?: Settings['onTag']
}

export function createContext(
  {grammar, hold, limits, onTag}: Omit<Settings, 'onError'>,
  budget: Budget
): Context {
  const language = languageFor(grammar)
  const references = new References()
  return {
    language,
    tokenizer: new Tokenizer(language, references),
    references,
    budget,
    sawMath: false,
    hold,
    limits,
    onTag
  }
}
