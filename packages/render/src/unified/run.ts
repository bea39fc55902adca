import type {Processor} from 'unified'
import type {PluginContext} from '../base/plugin'

interface Runs<Tree> {
  /** The last finished run. */
  result?: {processor: Processor; input: Tree; output: Tree}
  busy?: boolean
  /** The last tree that was asked for. */
  latest?: Tree
}

/**
 * Runs a processor from a synchronous hook. While an async run is under way the last result stays
 * up, or the tree as it came if there is none yet. One run at a time keeps results in order.
 */
export function runProcessor<Tree extends {type: 'root'}>(
  processor: Processor,
  input: Tree,
  context: PluginContext
): Tree | undefined {
  const runs = (context.state ??= {}) as Runs<Tree>
  runs.latest = input
  const known = runs.result?.input === input && runs.result.processor === processor
  if (known || runs.busy) return runs.result?.output

  let failure: {error: unknown} | undefined
  let wake: (() => void) | undefined
  runs.busy = true
  processor.run(copy(input), (error, output) => {
    runs.busy = false
    if (error) failure = {error}
    // A first result that is already behind the plain text on screen would take words back.
    else if (runs.result || runs.latest === input)
      runs.result = {processor, input, output: asRoot(output) as Tree}
    wake?.()
  })
  const rethrow = () => {
    if (failure) throw failure.error
  }
  if (runs.busy) context.refresh(new Promise<void>((resolve) => (wake = resolve)).then(rethrow))
  else rethrow()
  return runs.result?.output
}

/** A plugin may give any node in place of the root. */
const asRoot = (node: {type: string} | undefined) =>
  node?.type === 'root' ? node : {type: 'root', children: node ? [node] : []}

/** unified's plugins mutate. `data.mdast` is only a pointer back, so it is shared. */
function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value
  const result = {...value}
  for (const key in result) if (key !== 'mdast') result[key] = copy(result[key])
  return result
}
