import type {PluginContext} from '@dripmark/render'
import type {Element, Properties} from 'hast'
import {Buttons, group, type Press} from '../shared/buttons'
import {reasonOf} from '../shared/failure'
import type {IconName} from './icons'
import type {Action, ControlsOptions, Settings} from './options'
import {copyText} from './save'

/** The state of one framed block, and the kinds of button that its bar can have. */
export class Frame extends Buttons {
  /** The switches that are on, and the actions that are under way. */
  private readonly active = new Set<string>()

  constructor(
    context: PluginContext,
    readonly settings: Settings
  ) {
    super(context, settings.icons.copied)
  }

  isOn(name: string) {
    return this.active.has(name)
  }

  flip(name: string) {
    if (!this.active.delete(name)) this.active.add(name)
    this.context.refresh()
  }

  iconButton(name: IconName, text: string, press: Press, properties?: Properties): Element {
    return this.button({name, text, press, properties, icon: this.settings.icons[name]})
  }

  toggle(name: IconName, text: string): Element {
    return this.iconButton(name, text, () => this.flip(name), {ariaPressed: `${this.isOn(name)}`})
  }

  /** What a button does that copies the text which `read` gives, if there is any. */
  copies(name: string, read: (button: HTMLElement) => string | null): Press {
    return async (button) => {
      const text = read(button)
      this.report(name, text !== null && (await copyText(text)))
    }
  }

  /** Why a file could not be made. A `SyntaxError` is the model's mistake, and not the app's. */
  saveFailure(error: unknown): string {
    if (!(error instanceof SyntaxError)) this.context.onError(error)
    return `${this.context.label('saveFailed', 'Could not save')}: ${reasonOf(error)}`
  }

  /** The app's buttons. `bind` gives what an action does in this block, if it belongs there. */
  actions(bind: (action: Action) => ((button: HTMLElement) => unknown) | false) {
    // Read anew for each click, as callbacks that were written inline go stale.
    const current = () => (this.context.options as ControlsOptions).actions ?? []
    const buttons = current().map((action, index) => {
      const name = `action-${index}`
      const press: Press = async (button) => {
        const run = bind(current()[index]!)
        if (!run || this.isOn(name)) return
        this.flip(name)
        try {
          await run(button)
          if (action.done) this.say(action.done, name)
        } finally {
          this.flip(name)
        }
      }
      const icon = this.settings.actionIcons[index]
      const properties = this.isOn(name) ? {ariaBusy: 'true'} : undefined
      return bind(action) && this.button({name, text: action.label, icon, press, properties})
    })
    return buttons.length > 0 && group(buttons)
  }
}
