import type {Block} from '@dripmark/core'

/** An id prefix that depends on the message alone: two 32-bit hashes of its words and shape. */
export function stablePrefix(blocks: readonly Block[]): string {
  const hash = Int32Array.of(0x811c9dc5, 0x9e3779b9)
  // No recursion: a tree may be deeper than the stack.
  const stack: object[] = blocks.map(({node}) => node)
  for (let node; (node = stack.pop() as Fields | undefined);) {
    if (node.type === 'text') {
      add(hash, node.value as string)
      continue
    }
    const value = node.value ?? node.url ?? node.label ?? node.name
    add(hash, node.type)
    if (typeof value === 'string') add(hash, value)
    if (node.alt) add(hash, node.alt)
    if (node.children) for (const child of node.children) stack.push(child)
  }
  add(hash, blocks.map(({end}) => end).join())
  return `dm-${(hash[0]! >>> 0).toString(36)}${(hash[1]! >>> 12).toString(36)}-`
}

function add(hash: Int32Array, value: string) {
  let low = hash[0]!
  let high = hash[1]! ^ value.length
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15)
  }
  hash[0] = low
  hash[1] = high
}

interface Fields {
  type: string
  value?: unknown
  url?: string
  label?: string
  name?: string
  alt?: string
  children?: object[]
}
