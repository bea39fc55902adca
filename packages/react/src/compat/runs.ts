import type {Plugin, PluginContext} from '@dripmark/render'

/** Follows the runs of remark and rehype plugins, whose errors belong to the app, unlike the parser's. */
export class Runs {
  pending = 0
  settled = 0
  failure?: {error: unknown}

  constructor(private readonly onSettle?: () => void) {}

  watch = (plugin: Plugin): Plugin =>
    // Not a copy: reading `syntax` sets the plugins up.
    Object.assign(Object.create(plugin) as Plugin, {
      transformMdast: this.hook(plugin.transformMdast?.bind(plugin)),
      transform: this.hook(plugin.transform?.bind(plugin))
    })

  /** With `onError` the app has chosen to keep the message up. */
  rethrow({onError}: {onError?: unknown}) {
    if (this.failure && !onError) throw this.failure.error
  }

  private hook<Tree>(run: ((tree: Tree, context: PluginContext) => Tree | undefined) | undefined) {
    if (!run) return
    return (tree: Tree, context: PluginContext) => {
      const refresh = (ready?: PromiseLike<unknown>) => {
        context.refresh(ready)
        this.follow(ready)
      }
      context.state ??= Object.create(context, {state: {writable: true}, refresh: {value: refresh}})
      try {
        return run(tree, context.state as PluginContext)
      } catch (error) {
        this.failure ??= {error}
        this.follow(undefined)
        throw error
      }
    }
  }

  private follow(ready: PromiseLike<unknown> | undefined) {
    this.pending++
    const settle = () => {
      this.pending--
      this.settled++
      this.onSettle?.()
    }
    Promise.resolve(ready).then(settle, (error: unknown) => {
      this.failure ??= {error}
      settle()
    })
  }
}
