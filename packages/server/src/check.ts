import {DripmarkError} from '@dripmark/core/diffs'

export function check(valid: unknown, name: string, value: unknown, expected: string): void {
  if (valid) return
  const message = `\`${name}\` cannot be ${describe(value)}. Use ${expected}.`
  throw new DripmarkError('invalid-option', message)
}

/** Timers overflow above this, and then fire at once. */
export const longestDelay = 2 ** 31 - 1

export function checkDelay(name: string, value: unknown): void {
  const valid = typeof value === 'number' && value >= 0 && value <= longestDelay
  check(valid, name, value, 'a number of milliseconds, 0 or more')
}

export const stalled = (idleTimeout: number): string =>
  `The answer stalled: nothing came for ${idleTimeout} ms (\`idleTimeout\`).`

/** Names a value in a message without printing all of it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if ('type' in value && typeof value.type === 'string' && !('status' in value)) {
    return `an object of type ${describe(value.type)}`
  }
  return `a value of type ${Object.prototype.toString.call(value).slice(8, -1)}`
}

/** With its cause, since `fetch` itself only says "fetch failed" or "terminated". */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error === 'string' ? error : describe(error)
  const cause = error.cause instanceof Error && error.cause.message
  return cause && !error.message.includes(cause) ? `${error.message} (${cause})` : error.message
}
