import {DripmarkError, type Source} from '@dripmark/core/diffs'
import {
  alike,
  copyProps,
  createView,
  rootAttributes,
  type ViewOptions,
  type Frame,
  type RootName
} from '@dripmark/render/view'
import type {Components} from './components'
import {patchAttributes, patchChildren, remove, type Drawn, type Scope} from './patch'

type RootProps = {
  [Name in RootName | 'tabindex' | `${'data' | 'aria'}-${string}`]?: string | number | boolean
}

export interface MountOptions<Tag extends string = never, Raw extends string = never>
  extends ViewOptions, RootProps {
  components?: NoInfer<Components<Tag, Raw>>
  /** The names of the container tags, which also type `components`. */
  tags?: readonly Tag[]
  /** The names of the tags whose content is text, which also type `components`. */
  rawTags?: readonly Raw[]
}

export interface Mounted<Tag extends string = never, Raw extends string = never> {
  /** Shows another source, or the same one with other options. What is unchanged stays. */
  update(source: Source, options?: MountOptions<Tag, Raw>): void
  /** Stops listening and empties the element. */
  destroy(): void
}

/** Shows a source in an element, in place of its children. */
export function mount<Tag extends string = never, Raw extends string = never>(
  element: HTMLElement,
  source: Source,
  options: MountOptions<Tag, Raw> = {}
): Mounted<Tag, Raw> {
  if (element?.nodeType !== 1) {
    const message = '`mount` needs an element first. Check that your selector finds one.'
    throw new DripmarkError('invalid-option', message)
  }
  const view = createView(source, options)
  const scope: Scope = {
    document: element.ownerDocument,
    components: options.components as Scope['components'],
    fail: (error) => (options.onError ?? console.error)(error)
  }
  let drawn: Drawn[] = []
  let given = rootAttributes(options)
  let destroyed = false
  let attributes: Record<string, string | true> = {}

  function setRoot(given: object) {
    const before = attributes
    attributes = {}
    for (const [name, value] of Object.entries(given) as [string, string | number | boolean][]) {
      // Handlers are for `addEventListener`.
      if (value == null || name.startsWith('on') || (name === 'hidden' && !value)) continue
      attributes[name] = String(value)
    }
    patchAttributes(element, before, attributes)
  }

  function patch(frame: Frame) {
    drawn = patchChildren(element, drawn, frame.children, null, scope)
    setRoot({...given, ...frame.attributes})
  }

  function clear() {
    for (const child of drawn.splice(0)) remove(child, scope)
  }

  element.replaceChildren()
  element.classList.add('dripmark')
  patch(view.frame)
  const detach = view.attach(element, (frame) => {
    view.beforeDraw()
    patch(frame)
    view.afterDraw()
  })

  return {
    update(nextSource, nextOptions = options) {
      if (destroyed) return
      const same = alike(options.components, nextOptions.components)
      options = nextOptions
      scope.components = options.components as Scope['components']
      given = rootAttributes(options)
      view.update(nextSource, copyProps(options))
      if (!same) clear()
      patch(view.frame)
    },
    destroy() {
      if (destroyed) return
      destroyed = true
      detach()
      clear()
      element.classList.remove('dripmark')
      setRoot({})
    }
  }
}
