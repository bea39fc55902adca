// An adapter's props, sorted for the root element and for the view.
import {readCards} from '../frames/cards'
import type {ViewOptions} from '../base/view-options'

/** Beside `data-*`, `aria-*`, handlers and the tab index, whose spelling is the framework's. */
export type RootName =
  'id' | 'style' | 'title' | 'lang' | 'dir' | 'role' | 'hidden' | 'translate' | 'slot'

const isForRoot =
  /^(id|style|title|lang|dir|role|tab[iI]ndex|hidden|translate|slot|(data|aria)-.+|on(?!(Error|TaskToggle)$).+)$/

/** The props that are meant for the root element: global attributes and event handlers. */
export const rootAttributes = (props: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => isForRoot.test(name)))

/**
 * A copy of props that may be changed in place, as signals are. It reads the cards and the plugins'
 * input, so that whoever tracks the call tracks them too.
 */
export function copyProps<Props extends ViewOptions>(props: Props, idPrefix?: string): Props {
  const {cards} = props
  if (cards) readCards(cards)
  try {
    for (const plugin of props.plugins ?? []) plugin.input?.()
  } catch {
    // The view meets the error again, and reports it.
  }
  return {
    ...props,
    idPrefix: props.idPrefix ?? idPrefix,
    cards: typeof cards === 'function' ? () => cards() : cards?.slice()
  }
}
