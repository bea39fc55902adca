import type {PluginContext} from '@dripmark/render'
import type {Element, Properties} from 'hast'
import {h, named} from './hast'

/** How long a button shows that it worked, in milliseconds. */
const feedback = 2000

type Mount = NonNullable<NonNullable<Element['data']>['mount']>

/** `signal` aborts when the button leaves the page. */
export type Press = (button: HTMLElement, signal: AbortSignal) => unknown

export interface Button {
  /** Unique in its block. It is the value of `data-control`. */
  name: string
  text: string
  /** With an icon, the text is its tooltip. */
  icon?: Element
  press: Press
  properties?: Properties
}

export type Parts = (Element | false | undefined)[]

/**
 * Adapters pair elements by their order, so buttons that come and go stand in a group. Or else the
 * focus would pass from one button to the next.
 */
export const group = (buttons: Parts) => h('span', named('group'), buttons)

export const tooltip = (text: string) => h('span', named('tooltip'), [text])

/** The buttons of one block. It lasts while the block grows, so a focused button keeps the focus. */
export class Buttons {
  private readonly mounts = new Map<string, Mount>()
  private readonly presses = new Map<string, Press>()
  private status = ''
  /** The name of the button that has just worked. */
  private done?: string
  private timer?: ReturnType<typeof setTimeout>

  /** `check` takes the place of an icon while its button shows that it worked. */
  constructor(
    readonly context: PluginContext,
    private readonly check?: Element
  ) {}

  button({name, text, icon, press, properties}: Button): Element {
    this.presses.set(name, press)
    const mount = this.mounts.get(name) ?? this.createMount(name)
    this.mounts.set(name, mount)
    const done = this.done === name
    const all = {
      type: 'button',
      ...named('button'),
      dataControl: name,
      ...(icon && {dataIcon: ''}),
      ...(done && {dataDone: ''}),
      ...properties
    }
    const content = icon ? [(done && this.check) || icon, tooltip(text)] : [text]
    return {...h('button', all, content), data: {mount}}
  }

  private createMount(name: string): Mount {
    return (element) => {
      let controller: AbortController | undefined
      const run = async () =>
        await this.presses.get(name)!(element, (controller ??= new AbortController()).signal)
      const onClick = () =>
        void run().catch((error: unknown) => {
          this.say(this.context.label('failed', 'That did not work'))
          this.context.onError(error)
        })
      element.addEventListener('click', onClick)
      return () => {
        element.removeEventListener('click', onClick)
        controller?.abort()
      }
    }
  }

  bar(title: string, parts: Parts): Element {
    return h('div', {...named('bar'), dataControl: ''}, [
      h('span', named('title'), [title]),
      h('span', {role: 'status'}, [this.status]),
      ...parts
    ])
  }

  /** Shows and announces how the copy of the button `name` went. */
  report(name: string, copied: boolean) {
    const {label} = this.context
    if (copied) this.say(label('copied', 'Copied'), name)
    else this.say(label('copyFailed', 'Could not copy'))
  }

  say(status: string, done?: string) {
    this.status = status
    this.done = done
    this.context.refresh()
    clearTimeout(this.timer)
    // A longer message gets the time to read it.
    if (status) this.timer = setTimeout(() => this.say(''), Math.max(feedback, status.length * 100))
  }
}
