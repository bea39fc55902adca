// Finds fences and formulas by their hast, so that those from HTML and from transforms count too.
import type {Element} from 'hast'
import type {Nodes} from 'mdast'
import {dataOf} from '../base/data'
import {classesOf} from '../base/hast'
import {plainText} from '../base/plain-text'
import type {Fence, Formula} from '../base/plugin'

export function codeIn(element: Element): Element | undefined {
  const [child] = element.children
  const holdsOne = element.tagName === 'pre' && element.children.length === 1
  return holdsOne && child?.type === 'element' && child.tagName === 'code' ? child : undefined
}

export function formulaOf(element: Element): Formula | undefined {
  const display = element.tagName === 'pre'
  const code = element.tagName === 'code' ? element : codeIn(element)
  if (code && classesOf(code).includes(display ? 'math-display' : 'math-inline')) {
    const {cutOff} = dataOf(element.data?.mdast)
    return {tex: plainText(code), display, ...(cutOff && {cutOff})}
  }
}

export function isPendingMath(element: Element): boolean {
  const code = element.tagName === 'code' ? element : codeIn(element)
  return !!code && classesOf(code).includes('math-pending')
}

/** `committed` stands in for the closing marker when the mdast node is not known. */
export function fenceOf(element: Element, committed: boolean): Fence | undefined {
  const code = codeIn(element)
  const classes = code ? classesOf(code).map(String) : []
  if (!code || classes.includes('math-display') || classes.includes('math-pending')) return
  const node = element.data?.mdast
  const {pending, cutOff, file} = dataOf(node)
  const source = plainText(code)
  return {
    code: source.endsWith('\n') ? source.slice(0, -1) : source,
    language: (classes.find((name) => name.startsWith('language-')) ?? '').slice(9).toLowerCase(),
    meta: (node?.type === 'code' && node.meta) || '',
    closed: node ? !pending : committed,
    ...(cutOff && {cutOff}),
    ...(file && {file})
  }
}

/** The fence behind an element that is about to be shown, for `components`. */
export const fences = new WeakMap<Element, {fence: Fence; node: Nodes | undefined}>()
