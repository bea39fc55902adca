// A plugin such as `highlight(query)` is a new function in every render, and nothing tells whether
// its `query` is new. Running it on every block each time would make a stream quadratic. So a new
// function is taken at once when the render has no other cause, and else once things are quiet.
import type {Plugin, PluginContext} from '@dripmark/render'
import {unifiedPlugins, type UnifiedOptions} from '@dripmark/render/unified'
import {alike} from '@dripmark/render/view'

/** Milliseconds without a chunk, after which a message counts as quiet. */
const quiet = 1000
/**
 * An app may render all its messages again for each chunk of the last. So after `burst` renders in
 * quick succession, a message takes a new function only once in `interval` milliseconds.
 */
const burst = 8
const interval = 500

/** An instance, so that the renderer tells one from the next. */
class Taken {
  readonly plugin: Plugin
  constructor(readonly lists: UnifiedOptions) {
    this.plugin = unifiedPlugins(lists)
  }
}

const current = ({input}: PluginContext) => (input as Taken).plugin

export class Closures {
  private taken?: Taken
  private last?: {lists: UnifiedOptions; text: string; streaming: boolean}
  /** The functions stayed the same over a chunk, so they are not written inline. */
  private steady = false
  private credit = burst
  private lastRender = 0
  /** When to take the latest functions, if they have yet to be. */
  due: number | undefined

  /** Call it in each render. The plugin's `input` makes the renderer run only it again. */
  pluginFor(lists: UnifiedOptions, text: string, streaming: boolean): Plugin {
    const {last} = this
    this.last = {lists, text, streaming}
    if (!last || !alike(lists, last.lists)) this.take()
    else {
      const grew = text.length > last.text.length && text.startsWith(last.text)
      const ended = last.streaming && !streaming
      if (alike(lists, last.lists, undefined, true)) this.steady ||= grew
      else if (this.steady) this.take()
      else if (grew) this.due = Date.now() + quiet
      else if (text !== last.text || this.spend()) this.take()
      else this.due = Math.min(this.due ?? Infinity, Date.now() + interval)
      if (ended && this.due) this.take()
    }
    const taken = this.taken!
    const {plugin} = taken
    return {
      name: plugin.name,
      options: plugin.options,
      input: () => taken,
      get syntax() {
        return plugin.syntax
      },
      transformMdast: lists.remarkPlugins?.length
        ? (tree, context) => current(context).transformMdast!(tree, context)
        : undefined,
      transform: lists.rehypePlugins?.length
        ? (tree, context) => current(context).transform!(tree, context)
        : undefined
    }
  }

  take() {
    this.taken = new Taken(this.last!.lists)
    this.due = undefined
    this.steady = false
  }

  private spend() {
    const now = Date.now()
    if (now - this.lastRender > interval) this.credit = burst
    this.lastRender = now
    return this.credit-- > 0
  }
}
