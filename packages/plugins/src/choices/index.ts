import type {Plugin} from '@dripmark/render'
import {checkOptions} from '../shared/options'
import {rewrite} from '../shared/rewrite'
import {changeOf, type ChoiceChange} from './changes'
import {createGrouper} from './groups'
import {findChoices} from './lines'

export type {ChoiceChange}

export interface ChoicesOptions {
  /** Hears of each change that the reader makes. Without it, the choices are disabled. */
  onChange?: (change: ChoiceChange) => void
}

/** Lines that start with `( )` or `(x)` are radio buttons, and with `[ ]` or `[x]` checkboxes. */
export function choices(options: ChoicesOptions = {}): Plugin {
  checkOptions('choices', options, {
    onChange: [(value) => typeof value === 'function', 'a function']
  })
  const hint = /(?:^|\n)[([](?:[ xX]|$)/
  return {
    name: 'choices',
    options,
    transformMdast: rewrite({hint, find: findChoices, finish: createGrouper(!!options.onChange)}),
    attach(view) {
      const {element, idPrefix, onError} = view
      const onChange = ({target}: Event) => {
        const change = changeOf(element, target, idPrefix)
        const latest = (view.options ?? options) as ChoicesOptions
        try {
          if (change) latest.onChange?.(change)
        } catch (error) {
          onError(error)
        }
      }
      element.addEventListener('change', onChange)
      return () => element.removeEventListener('change', onChange)
    }
  }
}
