import {runStart} from '../base/characters'
import {endOf, lineEnding, lineStart, startOf} from './message-place'
import type {Cut, Node, Window} from './message-place'

/** Code that ends this close to the end of a window may go on after a blank line or a comment. */
const doubtful = 256
/** Room for a language and some code beside two fence markers. */
const room = 64

const codeIn = (node: Node): Node[] =>
  node.type === 'code' ? [node] : (node.children ?? []).flatMap(codeIn)

/**
 * Code with no fence is known by its first lines, so a part of it would not be read as code. This
 * cut sends nothing, and puts fences around such code. `isLast`: no text follows the window.
 */
export function addFences(window: Window, root: Node, isLast: boolean): Cut | 'wait' | undefined {
  const {text, maxLength, canGrow} = window
  if (text.length <= maxLength) return undefined
  const ending = lineEnding(text)
  let reopen = ''
  let at = 0
  for (const node of codeIn(root)) {
    const start = startOf(node)
    if (node.data || !/[^\s`~]/.test(text.charAt(start))) continue
    let end = endOf(node)
    if (!isLast && text.length - end < doubtful) {
      if (start > maxLength) break
      if (canGrow) return 'wait'
      if (end === text.length) end = runStart(text, ' \t\r\n', lineStart(text, end))
    }
    const code = text.slice(start, end)
    const runs = code.match(/`{3,}/g) ?? []
    const marker = '`'.repeat(runs.reduce((size, run) => Math.max(size, run.length + 1), 3))
    const before = text.slice(lineStart(text, start), start)
    const newLine = ending + (before.trim() ? '' : before)
    if (!code || 2 * (marker + newLine).length + room > maxLength) continue
    const {lang} = node as {lang?: string | null}
    reopen += text.slice(at, start) + marker + (lang ?? '') + newLine + code + newLine + marker
    at = end
  }
  return at ? {message: '', reopen, at, outdents: []} : undefined
}
