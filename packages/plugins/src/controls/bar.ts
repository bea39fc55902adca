import type {PluginContext} from '@dripmark/render'
import type {Element, Properties} from 'hast'
import {h, named} from '../shared/hast'

/** How long a button shows that it worked, in milliseconds. */
const feedback = 2000

type Mount = NonNullable<NonNullable<Element['data']>['mount']>

/** The buttons of one block. It lasts while the block grows, so a focused button keeps the focus. */
export class Buttons {
  private readonly mounts = new Map<string, Mount>()
  private readonly actions = new Map<string, (button: HTMLElement) => unknown>()
  private status = ''
  private timer?: ReturnType<typeof setTimeout>

  constructor(private readonly context: PluginContext) {}

  button(
    name: string,
    text: string,
    action: (button: HTMLElement) => unknown,
    more?: Properties
  ): Element {
    this.actions.set(name, action)
    const mount: Mount =
      this.mounts.get(name) ??
      ((element) => {
        const run = async () => await this.actions.get(name)!(element)
        const onClick = () => void run().catch(this.context.onError)
        element.addEventListener('click', onClick)
        return () => element.removeEventListener('click', onClick)
      })
    this.mounts.set(name, mount)
    const properties = {type: 'button', ...named('button'), dataControl: name, ...more}
    return {...h('button', properties, [text]), data: {mount}}
  }

  bar(title: string, buttons: (Element | false)[]): Element {
    return h('div', {...named('bar'), dataControl: ''}, [
      h('span', named('title'), [title]),
      h('span', {role: 'status'}, [this.status]),
      ...buttons
    ])
  }

  /** Shows and announces how a copy went. */
  report(copied: boolean) {
    const {label} = this.context
    this.say(copied ? label('copied', 'Copied') : label('copyFailed', 'Could not copy'))
  }

  say(status: string) {
    this.status = status
    this.context.refresh()
    clearTimeout(this.timer)
    // A longer message gets the time to read it.
    if (status) this.timer = setTimeout(() => this.say(''), Math.max(feedback, status.length * 100))
  }
}
