/** Whether two lists hold the same items. It starts at the end, where a stream changes. */
export function sameItems<Item>(
  left: readonly Item[],
  right: readonly Item[],
  same?: (left: Item, right: Item) => boolean
): boolean {
  if (left === right) return true
  if (left.length !== right.length) return false
  for (let index = left.length; index--;) {
    if (left[index] !== right[index] && !same?.(left[index]!, right[index]!)) return false
  }
  return true
}

/**
 * How many leading items two lists share. It compares pointers and follows none, which is what keeps
 * one more row cheap in a table of thousands.
 */
export function commonStart(left: readonly unknown[], right: readonly unknown[]): number {
  const length = Math.min(left.length, right.length)
  let index = 0
  while (index < length && left[index] === right[index]) index++
  return index
}

/**
 * Whether two values could be one literal, evaluated twice: props written inline are new objects
 * on every render. Functions are compared by their source unless `strict`, and instances by identity.
 */
export function alike(left: unknown, right: unknown, depth = 12, strict = false): boolean {
  if (Object.is(left, right)) return true
  if ((typeof left === 'function' && !strict) || left instanceof RegExp) {
    return typeof left === typeof right && String(left) === String(right)
  }
  if (!depth || !isPlain(left) || !isPlain(right)) return false
  const keys = Object.keys(left)
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => alike(left[key], right[key], depth - 1, strict))
  )
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)
