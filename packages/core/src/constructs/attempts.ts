import type {Construct, State, Token, TokenizeContext} from 'micromark-util-types'
import type {Tree} from '../base/tree'
import {kindOf, type Kind} from '../upstream/names'

/** What micromark did when it tried one construct at one place. */
export interface Attempt {
  kind: Kind
  /** It comes from a user's extension. */
  foreign: boolean
  /** It is matched up with others later, in a way that only it knows. */
  resolves: boolean
  start: number
  /** The furthest character that it looked at. */
  reach: number
  /** It looked at the end of the text, so more text may change what it decided. */
  sawEnd: boolean
  /** Its last token, if it succeeded. */
  token: Token | undefined
  /** What its rule wants shown for it, if it saw the end. */
  shows: Tree | 'nothing' | undefined
}

// Inside the declaration below, `Attempt` is a type of micromark's.
type Attempts = Attempt[]

declare module 'micromark-util-types' {
  interface TokenizeContext {
    chatAttempts?: Attempts
  }
}

/**
 * The same construct, reporting to the tokenizer's list of attempts. This is how the engine learns
 * what is still open without knowing the construct's grammar.
 */
export function recorded(construct: Construct, foreign: boolean): Construct {
  const {tokenize} = construct
  const kind = kindOf(construct.name)
  const resolves = foreign && !!(construct.resolveAll ?? construct.resolveTo)
  return {
    ...construct,
    tokenize(this: TokenizeContext, effects, ok, nok) {
      const attempts = this.chatAttempts
      if (!attempts) return tokenize.call(this, effects, ok, nok)
      const start = this.now().offset
      const attempt: Attempt = {
        kind,
        foreign,
        resolves,
        start,
        reach: start,
        sawEnd: false,
        token: undefined,
        shows: undefined
      }
      attempts.push(attempt)
      let left = false
      const succeed: State = (code) => {
        left = true
        attempt.token = this.events[this.events.length - 1]?.[1]
        return ok(code)
      }
      let state = tokenize.call(this, effects, succeed, (code) => ((left = true), nok(code)))

      const step: State = (code) => {
        attempt.reach = Math.max(attempt.reach, this.now().offset)
        attempt.sawEnd ||= code === null
        const next = state(code)
        if (left || !next || next === succeed) return next
        state = next
        return step
      }
      return step
    }
  }
}
