import type {Block, Source} from '@dripmark/core'
import {optionsOf, type Settings} from '../options'
import {imageClass} from '../safe/guard'

/** What a mounted view does beside drawing: clicks, and the plugins' `attach`. */
export function attachBehaviour(
  element: HTMLElement,
  source: Source,
  settings: Settings,
  loadImage: (url: string) => void
) {
  const {idPrefix, label} = settings
  const onError = (error: unknown) => settings.onError(error)
  const listeners: ((blocks: readonly Block[]) => void)[] = []
  const attempt = <Result>(action: () => Result) => {
    try {
      return action()
    } catch (error) {
      onError(error)
    }
  }

  function onClick(event: MouseEvent) {
    const link = (event.target as Element).closest?.('a[href]')
    if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return
    const href = link.getAttribute('href')!
    if (link.classList.contains(imageClass)) {
      event.preventDefault()
      loadImage(href)
    } else if (href.startsWith('#')) {
      // The text cannot know the prefix of its headings' ids.
      const headings = [...element.querySelectorAll('[id]')]
      const target = headings.find(({id}) => encodeURI(id) === encodeURI(idPrefix) + href.slice(1))
      if (!target) return
      event.preventDefault()
      target.scrollIntoView()
    }
  }

  element.addEventListener('click', onClick, true)
  const onRender = (listener: (typeof listeners)[number]) => void listeners.push(listener)
  const cleanUps = settings.plugins.map((plugin) =>
    attempt(() =>
      plugin.attach?.({
        element,
        source,
        idPrefix,
        label,
        onError,
        onRender,
        get options() {
          return optionsOf(plugin, settings)
        }
      })
    )
  )
  return {
    rendered(blocks: readonly Block[]) {
      for (const listener of listeners) attempt(() => listener(blocks))
    },
    detach() {
      element.removeEventListener('click', onClick, true)
      for (const cleanUp of cleanUps) if (cleanUp) attempt(cleanUp)
    }
  }
}
