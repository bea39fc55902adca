import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {reasonOf} from './failure'
import {isPeerError} from './peer'

export interface Canvas {
  element: HTMLElement
  /** Aborts when the element leaves the page. */
  signal: AbortSignal
  fail: (error: unknown) => void
}

interface State {
  source: string
  mount: NonNullable<NonNullable<Element['data']>['mount']>
  reason?: string
}

/**
 * Makes an empty element into one that `draw` fills in the browser, once for each source. If that
 * fails, the hook runs again, and this gives the reason in place of an element.
 */
export function widget(
  element: Element,
  source: string,
  context: PluginContext,
  draw: (canvas: Canvas) => Promise<void>
): Element | string {
  if ((context.state as State | undefined)?.source !== source) {
    const created: State = {
      source,
      mount(target) {
        const controller = new AbortController()
        const {signal} = controller
        const fail = (error: unknown) => {
          if (signal.aborted) return
          if (isPeerError(error)) context.onError(error)
          created.reason = reasonOf(error)
          context.refresh()
        }
        draw({element: target, signal, fail}).catch(fail)
        return () => controller.abort()
      }
    }
    context.state = created
  }
  const {reason, mount} = context.state as State
  return reason ?? {...element, data: {mount}}
}
