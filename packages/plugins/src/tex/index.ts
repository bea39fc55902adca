// Repairs of the slips that models make in TeX. They are pure functions of the text, for any engine.
import {mendMisread} from './misread'
import {mendRefused} from './refused'

/**
 * What to give an engine, in order, until it accepts one: the formula as it was meant to be read, and
 * then, if that differs, with the slips mended that an engine refuses. `macros` are the app's own.
 */
export function* readingsOf(tex: string, macros?: object): Generator<string, void, void> {
  const first = mendMisread(tex)
  yield first
  const second = mendRefused(first, macros)
  if (second !== first) yield second
}
