import type {Block} from '@dripmark/core'

/** An id prefix that depends on the message alone: two 32-bit hashes of its words and shape. */
export function stablePrefix(blocks: readonly Block[]): string {
  const parts: unknown[] = blocks.map(({end}) => end)
  // No recursion: a tree may be deeper than the stack.
  const stack: object[] = blocks.map(({node}) => node)
  for (let node; (node = stack.pop() as Fields | undefined);) {
    const {type, children} = node
    if (type !== 'text') parts.push(type)
    const value = node.value ?? node.url ?? node.label ?? node.name
    if (typeof value === 'string') parts.push(value)
    if (children) for (const child of children) stack.push(child)
    else if (type !== 'text' && node.alt) parts.push(node.alt)
  }
  // One flat string is read faster than many slices of the message.
  return `dm-${hash(parts.join('\0'))}-`
}

function hash(text: string): string {
  let low = 0x811c9dc5 | 0
  let high = text.length
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15)
  }
  return (low >>> 0).toString(36) + (high >>> 12).toString(36)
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
