export type ErrorCode =
  | 'invalid-chunk'
  | 'invalid-option'
  | 'invalid-diff'
  | 'stream-done'
  | 'max-length'
  | 'max-depth'
  | 'max-spans'

/** Every error that Dripmark throws. Other packages add codes of their own. */
export class DripmarkError extends Error {
  override readonly name = 'DripmarkError'
  readonly code: ErrorCode | (string & {})

  constructor(code: ErrorCode | (string & {}), message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** Names a value in a message without printing all of it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return `a value of type ${Object.prototype.toString.call(value).slice(8, -1)}`
}
