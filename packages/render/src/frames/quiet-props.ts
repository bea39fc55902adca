// Many components spread their props onto the DOM. So what is no attribute is given quietly: a
// component can read it by name, but a spread does not list it.
import type {Element} from 'hast'
import {plainText} from '../base/plain-text'
import {tagProps} from './components'

/** For each quiet prop of an element's component, the function that gives its value. */
export function quietPropsOf(node: Element | undefined): Record<string, () => unknown> | undefined {
  if (node?.tagName === 'code' || node?.tagName === 'pre') {
    return {code: () => plainText(node).replace(/\n$/, ''), ...node.data?.quiet}
  }
  if (node?.tagName !== 'details') return
  const tag = node.data?.mdast
  const props = tag?.type === 'containerTag' ? tagProps(tag) : undefined
  return {attributes: () => props?.attributes ?? {}, closed: () => props?.closed ?? true}
}

/** An element's props with the quiet ones, which follow from its `node`. */
export function withQuietProps<Props extends object>(props: Props): Props {
  const quiet = quietPropsOf((props as {node?: Element}).node)
  if (!quiet) return props
  const result = {...props}
  for (const name in quiet)
    Object.defineProperty(result, name, {get: quiet[name], enumerable: false})
  return result
}
