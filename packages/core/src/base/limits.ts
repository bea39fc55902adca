import {DripmarkError} from './error'

export class LimitError extends DripmarkError {}

const limit = (code: string, problem: string, option: string) =>
  new LimitError(code, `${problem}. If that is intended, raise \`limits.${option}\`.`)

export const tooLong = (max: number): LimitError =>
  limit('max-length', `The message is longer than ${max} characters`, 'maxLength')

export const tooDeep = (max: number): LimitError =>
  limit('max-depth', `The text nests deeper than ${max} levels`, 'maxDepth')

export const tooManySpans = (max: number): LimitError =>
  limit(
    'max-spans',
    `A paragraph has more than ${max} unclosed spans, or ${max * markersPerSpan} markers with no safe cut between them`,
    'maxSpans'
  )

/**
 * micromark is worse than linear in the markers that it is given at once, so `maxSpans` also caps
 * the markers in a stretch that cannot be cut.
 */
export const markersPerSpan = 6
