interface Node {
  type: string
  value?: unknown
  alt?: string | null
  children?: readonly Node[]
  data?: object
}

const ownsLine = /^(paragraph|heading|code|math|tableRow|break)$/

/** The words of an mdast or hast tree. No recursion: this is the fallback for any tree. */
export function plainText(root: Node): string {
  const only = root.children?.length === 1 && root.children[0]!
  if (only && only.type === 'text' && /^(element|heading)$/.test(root.type))
    return only.value as string
  let result = ''
  const stack: (Node | string)[] = [root]
  for (let node; (node = stack.pop());) {
    if (typeof node === 'string') {
      result += node
      continue
    }
    if (/math$/i.test(node.type) && node.data && 'pending' in node.data) continue
    if (node !== root && ownsLine.test(node.type)) stack.push('\n')
    if (node.type === 'tableCell') stack.push('\t')
    result += typeof node.value === 'string' ? node.value : (node.alt ?? '')
    for (const child of [...(node.children ?? [])].reverse()) stack.push(child)
  }
  return result
}
