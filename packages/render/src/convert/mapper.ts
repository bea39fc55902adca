import type {Nodes} from 'mdast'
import {commonStart} from '../base/same'

/** Below this many children it is quicker to start over. */
const minLength = 16

/**
 * Maps the children of a node that grows, redoing only those from the first change on. A version of
 * the node is known by its first child. Results are kept for as long as `variant` is the same.
 */
export function createMapper<Result>() {
  const known = new WeakMap<
    Nodes,
    {children: readonly Nodes[]; variant: unknown; results: Result[]}
  >()

  return <Child extends Nodes>(
    children: readonly Child[],
    variant: unknown,
    map: (child: Child, index: number, before: Result | undefined) => Result
  ): Result[] => {
    const long = children.length >= minLength
    const old = long ? known.get(children[0]!) : undefined
    const results =
      old && old.variant === variant
        ? old.results.slice(0, commonStart(old.children, children))
        : []
    for (let index = results.length; index < children.length; index++) {
      results.push(map(children[index]!, index, results[index - 1]))
    }
    if (long) known.set(children[0]!, {children, variant, results})
    return results
  }
}
