// The plugin interface. A block goes through these steps, and each is memoised:
//
//   mdast -> transformMdast -> hast -> transform -> safety checks -> fences, math, html -> elements
//            \__________ checked afterwards _____/                   \_______ trusted _________/
//
// Every tree that a hook receives is shared with later renders. Never mutate one: return a new
// node that reuses the children which stay. Adapters skip the nodes whose identity is unchanged.
//
// A hook that throws costs its block, which shows as plain text, and `onError` hears of it.
import type {Block, Options, Source} from '@dripmark/core'
import type {Element, ElementContent, Root} from 'hast'
import type {Nodes as MdastNode, Root as MdastRoot} from 'mdast'

/** A plain value. It may serve many messages at once, so it keeps state in the context. */
export interface Plugin {
  name: string
  /**
   * What the plugin was made from. A view keeps its plugins for as long as their `name` and
   * `options` look the same, so `plugins={[katex()]}` may be written inline.
   */
  options?: unknown
  /**
   * Data that may change while a message shows. It is read before each draw, from the plugin that the
   * app last gave. When it looks different, this plugin's transforms run again, and all else stays.
   */
  input?(): unknown
  /** Syntax that the plugin needs. It applies wherever Dripmark is handed text, not a source. */
  syntax?: Pick<Options, 'extensions' | 'mdastExtensions'>
  /**
   * Gives a source to show in place of the view's own, as `pace` does. Only a live view asks, when it
   * gets a source or other plugins. That may be in a render which is then dropped, so start nothing
   * until the result has a subscriber, and stop when it has none.
   */
  wrapSource?(source: Source): Source

  /** Changes a block's mdast. Runs when the block changes, and when it commits. */
  transformMdast?(tree: MdastRoot, context: PluginContext): MdastRoot | undefined
  /** Changes a block's hast, where HTML is still `raw` nodes. Runs as `transformMdast` does. */
  transform?(tree: Root, context: PluginContext): Root | undefined

  /**
   * Draws code blocks by lower-case language, in place of their `<pre>`. The handlers of all
   * plugins for the language are asked before those for `'*'`, and the first element wins.
   */
  fences?: Record<string, (fence: Fence, context: PluginContext) => Element | undefined>
  /** Draws a formula. Runs once, when it closes: until then a placeholder shows. */
  math?(formula: Formula, context: PluginContext): Element | undefined
  /** Draws a piece of HTML, such as `<smiles>CCO</smiles>`, that would show as text. */
  html?(source: string, context: PluginContext): Element | undefined
  /**
   * Changes or wraps elements by the tag name that the markdown gave them, children first. Each
   * plugin gets the result of the one before, so `pre` gets what `fences` or `math` drew; see
   * `context.node` for what it came from. Runs only for elements that changed.
   */
  elements?: Record<string, (element: Element, context: PluginContext) => Element | undefined>

  /** Runs in the browser when a view is mounted. Returns what undoes it. */
  attach?(view: PluginView): void | (() => void)
}

/** The function in `transformMdast` or `transform`, with what it may say of itself. */
export interface Transform<Tree> {
  (tree: Tree, context: PluginContext): Tree | undefined
  /**
   * A quick test, asked of a block that is already committed. After `false` the transform is
   * skipped, and the block need not keep a context for it.
   */
  mayChange?(tree: Tree): boolean
}

export interface Fence {
  code: string
  /** Lower case; `''` if there is none. */
  language: string
  /** The rest of the opening line. */
  meta: string
  /** The closing marker, or the end of the message, has arrived. */
  closed: boolean
  /** The message ended before the closing marker, so the code may not be whole. */
  cutOff?: boolean
  /** The file that the opening line names, as in `python:tools/a.py`. */
  file?: string
}

export interface Formula {
  tex: string
  display: boolean
  /** The message ended inside the formula, so its groups may be open. */
  cutOff?: boolean
}

interface Shared {
  /** The plugin's `options` as the app last gave them. Read callbacks here: inline ones go stale. */
  readonly options?: unknown
  /** Starts every id in this message. */
  readonly idPrefix: string
  /** The user's translation from the option `labels`, or else the fallback. */
  readonly label: (name: string, fallback: string) => string
  /** Tells the user's `onError` of a fault that the plugin has dealt with. */
  readonly onError: (error: unknown) => void
}

/** One per plugin and element (for transforms, per block). It lasts while the element grows. */
export interface PluginContext extends Shared {
  /** The plugin's own. An edit through `setText` can change the content under it in any way. */
  state: unknown
  /** What the plugin's `input` gave: the same value for as long as it looks the same. */
  readonly input?: unknown
  readonly block: Block
  /** What the element was made from, unless it came from HTML or from a transform. */
  readonly node: MdastNode | undefined
  /** False in `toHtml` and in server rendering, where the first result is final. */
  readonly live: boolean
  /** True in a React Server Component: no `mount` or `attach` will run, so leave out what needs them. */
  readonly inert?: boolean
  /**
   * Runs the hooks of this element (or this transform) again: soon, or once `ready` resolves, as
   * when a library has loaded. `toHtmlAsync` waits for it. A rejection counts as a throw.
   */
  readonly refresh: (ready?: PromiseLike<unknown>) => void
}

export interface PluginView extends Shared {
  /** The view's root. Its children are the adapter's: listen here, but add elements elsewhere. */
  readonly element: HTMLElement
  readonly source: Source
  /** Calls the listener after each update of the DOM, with the blocks that it now shows. */
  readonly onRender: (listener: (blocks: readonly Block[]) => void) => void
}

/** HTML from the markdown. Unless a plugin takes it, it shows as text. */
export interface Raw {
  type: 'raw'
  value: string
  data?: {block?: boolean}
}

export type Content = ElementContent | Raw

declare module 'hast' {
  interface ElementData {
    /** What the element was made from. */
    mdast?: MdastNode
    /**
     * Makes a widget: runs in the browser once the element is in the page, and returns its
     * clean-up. It runs again only if a later render has another function here. To draw into the
     * element, give it no children.
     */
    mount?: (element: HTMLElement) => void | (() => void)
    /** On `code`: props that its component can read by name, but that a spread leaves out. */
    quiet?: Record<string, () => unknown>
  }
}
