import type {Mode} from '../protocol'

/** What a client has after an event. An event's id spells it out, so no server has to remember. */
export interface Position {
  /** The length of the text that the server had read. */
  length: number
  /** Of that text, to notice a store that holds another. */
  hash: number
  /** The length of the reasoning. */
  reasoning: number
  /** How many `part` events. */
  parts: number
  /** Committed blocks; in `text` mode, characters. */
  count: number
  /** The keys of the blocks after those. */
  open: readonly string[]
}

export const origin: Position = {length: 0, hash: 0, reasoning: 0, parts: 0, count: 0, open: []}

/** The id of the `end` event. */
export const finalId = 'end'

export function formatId(mode: Mode, position: Position): string {
  const {length, hash, reasoning, parts, count, open} = position
  // An id comes back as a header, so it stays short. One that does not parse means starting over.
  if (open.length > 16) return 'none'
  let id = `${mode.charAt(0)}.${base36(length)}.${base36(hash)}.${base36(reasoning)}.${base36(count)}`
  for (const key of open) id += `.${key}`
  // A server that knows nothing of parts cannot read such an id, and so repeats none of them.
  return parts > 0 ? `${id}~${base36(parts)}` : id
}

/** Every event has four of these, and `toString(36)` is slow for numbers as large as a hash. */
function base36(number: number): string {
  const digit = '0123456789abcdefghijklmnopqrstuvwxyz'.charAt(number % 36)
  return number < 36 ? digit : base36(Math.floor(number / 36)) + digit
}

export function parseId(mode: Mode, id: string): Position | undefined {
  const match = /^(.(?:\.[0-9a-z]{1,8}){4}(?:\.[\w-]+){0,16})(?:~([0-9a-z]{1,8}))?$/.exec(id)
  if (id[0] !== mode[0] || !match?.[1]) return undefined
  const items = match[1].split('.')
  const parts = parseInt(match[2] ?? '0', 36)
  const at = (index: number) => parseInt(items[index] ?? '', 36)
  return {length: at(1), hash: at(2), reasoning: at(3), parts, count: at(4), open: items.slice(5)}
}

/** FNV-1a over UTF-16 units, so it does not depend on how the text was cut. */
export function extendHash(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return hash >>> 0
}
