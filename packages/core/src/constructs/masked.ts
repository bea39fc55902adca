import type {Attempt, Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/**
 * Runs a stock construct, but lets its states see other codes than the real ones. That changes
 * where it stops without copying its grammar; the real codes are what it consumes.
 */
export function masked(
  construct: Construct,
  createMask: (context: TokenizeContext) => (code: Code) => Code
): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const mask = createMask(this)
      let real: Code = null
      let left = false
      // micromark itself must only ever hear of real codes, also from nested constructs.
      const unmask =
        (state: State): State =>
        () =>
          state(real)
      const nested =
        (attempt: Attempt): Attempt =>
        (inner, ok, nok) => {
          const {tokenize} = inner as Construct
          return attempt(
            {
              ...inner,
              tokenize: (_, ok, nok) => tokenize.call(this, wrapped, unmask(ok), unmask(nok))
            },
            ok,
            nok
          )
        }
      const wrapped: Effects = {
        ...effects,
        consume: () => effects.consume(real),
        attempt: nested(effects.attempt),
        check: nested(effects.check)
      }
      const leave =
        (state: State): State =>
        () => ((left = true), state(real))
      let state = construct.tokenize.call(this, wrapped, leave(ok), leave(nok))
      return function step(code): State | undefined {
        real = code
        const next = state(mask(code))
        if (left || !next) return next
        state = next
        return step
      }
    }
  }
}
