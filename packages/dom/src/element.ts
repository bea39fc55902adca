import type {Options, Source} from '@dripmark/core'
import {createTextSource} from '@dripmark/render/text'
import {mount, type Mounted, type MountOptions} from './mount'

type ElementOptions = Omit<MountOptions, 'tags' | 'rawTags'> & Options

// On a server there is nothing to extend or to register, but the import must work.
const Base = globalThis.HTMLElement ?? Object

/** `<drip-markdown>`. It has no shadow root, so the page's styles apply. */
export class DripMarkdown extends Base {
  static readonly observedAttributes = ['text', 'streaming']
  #text = ''
  #source: Source | undefined
  #options: ElementOptions = {}
  #sourceFor = createTextSource()
  #view: Mounted | undefined
  #root: HTMLElement | undefined
  #queued = false

  /** The whole text so far. */
  get text(): string {
    return this.#text
  }
  set text(value: string | null | undefined) {
    this.#text = value ?? ''
    this.#changed()
  }

  /** More text may follow. Reflects the attribute. */
  get streaming(): boolean {
    return this.hasAttribute('streaming') && this.getAttribute('streaming') !== 'false'
  }
  set streaming(value: boolean) {
    if (value) this.setAttribute('streaming', '')
    else this.removeAttribute('streaming')
  }

  /** Shown in place of `text`. */
  get source(): Source | undefined {
    return this.#source
  }
  set source(value: Source | null | undefined) {
    this.#source = value ?? undefined
    this.#changed()
  }

  /** Every option of `mount` and of the parser. */
  get options(): ElementOptions {
    return this.#options
  }
  set options(value: ElementOptions | null | undefined) {
    this.#options = value ?? {}
    this.#changed()
  }

  attributeChangedCallback(name: string, _: unknown, value: string | null) {
    if (name === 'text') this.text = value
    else this.#changed()
  }

  connectedCallback() {
    // Properties that were set before the element was defined hide the accessors.
    for (const name of ['text', 'streaming', 'source', 'options']) {
      if (!Object.hasOwn(this, name)) continue
      const value: unknown = Reflect.get(this, name)
      Reflect.deleteProperty(this, name)
      Reflect.set(this, name, value)
    }
    this.#changed()
  }

  disconnectedCallback() {
    this.#changed()
  }

  /** Waits a microtask, so that properties may be set in any order and a move is no removal. */
  #changed() {
    if (this.#queued) return
    this.#queued = true
    queueMicrotask(() => {
      this.#queued = false
      if (this.isConnected) return this.#draw()
      this.#view?.destroy()
      this.#view = undefined
    })
  }

  #draw() {
    const {options, text, streaming} = this
    const source = this.#source ?? this.#sourceFor({...options, text, streaming})
    if (this.#view) return this.#view.update(source, options as MountOptions)
    // The root is a child, because frameworks overwrite the host's `class`.
    this.replaceChildren((this.#root ??= this.ownerDocument.createElement('div')))
    this.#view = mount(this.#root, source, options as MountOptions)
  }
}

if (globalThis.customElements && !customElements.get('drip-markdown')) {
  customElements.define('drip-markdown', DripMarkdown)
}

declare global {
  interface HTMLElementTagNameMap {
    'drip-markdown': DripMarkdown
  }
}
