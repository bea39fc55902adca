export type Fields = Record<string, unknown>

// Payloads come from elsewhere, so every field is read through one of these.
export const fields = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? (value as Fields) : {}
export const list = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fields) : [])
export const string = (value: unknown): string => (typeof value === 'string' ? value : '')

/** `undefined` if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export const number = (value: unknown): number => (typeof value === 'number' ? value : 0)

/** Without the fields that have no value, so that a part is the same before and after JSON. */
export function compact<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined)) as Value
}
