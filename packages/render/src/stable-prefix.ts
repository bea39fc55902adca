import type {Block} from '@dripmark/core'

/** An id prefix that depends on the message alone: two 32-bit hashes of its words and shape. */
export function stablePrefix(blocks: readonly Block[]): string {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  // No recursion: a tree may be deeper than the stack.
  const stack: object[] = blocks.map(({node}) => node)
  for (let node; (node = stack.pop() as Fields | undefined);) {
    const value = node.value ?? node.url ?? node.label ?? node.name
    add(node.type)
    if (typeof value === 'string') add(value)
    if (node.alt) add(node.alt)
    if (node.children) for (const child of node.children) stack.push(child)
  }
  for (const {end} of blocks) mix(end)
  return `dm-${(low >>> 0).toString(36)}${(high >>> 12).toString(36)}-`

  function add(value: string) {
    for (let index = 0; index < value.length; index++) mix(value.charCodeAt(index))
  }

  function mix(code: number) {
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15)
  }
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
