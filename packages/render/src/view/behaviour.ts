import type {Block, Source} from '@dripmark/core'
import {decode} from '../convert/message'
import {optionsOf, type Settings} from '../base/options'
import {imageClass} from '../safe/image'

/** What a mounted view does beside drawing: clicks, images that fail, and the plugins' `attach`. */
export function attachBehaviour(
  element: HTMLElement,
  source: Source,
  settings: Settings,
  setImage: (url: string, failed: boolean) => void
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
    const target = (event.target as Element).closest?.(
      'a[href], .dripmark-image [data-retry], .dripmark-image[data-retry]'
    )
    if (!target || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey)
      return
    const href = target.getAttribute('href')
    if (href === null || target.classList.contains(imageClass)) {
      event.preventDefault()
      setImage(href ?? target.getAttribute('data-retry')!, false)
    } else if (href.startsWith('#')) {
      // Footnotes are the browser's to follow. Other links do not touch the address, which may be a
      // router's, and one to an id from HTML cannot know the prefix.
      if (target.matches('[data-footnote-ref], [data-footnote-backref]')) return
      const name = decode(href.slice(1))
      const found = [...element.querySelectorAll('[id]')].find(
        ({id}) => id === name || id === idPrefix + name
      )
      if (!found) return
      event.preventDefault()
      found.scrollIntoView()
    }
  }

  function onChange({target}: Event) {
    const box = target as HTMLInputElement
    if (!box.matches('[data-task]')) return
    const index = [...element.querySelectorAll('[data-task]')].indexOf(box)
    const text = box.getAttribute('aria-label') ?? ''
    attempt(() => settings.onTask?.({index, checked: box.checked, text}))
  }

  function onFailure({target}: {target: EventTarget | null}) {
    const image = target as Element
    if (image.localName === 'img') setImage(image.getAttribute('src') ?? '', true)
  }

  element.addEventListener('click', onClick, true)
  element.addEventListener('change', onChange)
  element.addEventListener('error', onFailure, true)
  // An image in a server's HTML may have failed by now. An SVG with no size has no width either.
  for (const image of element.querySelectorAll?.('img') ?? []) {
    if (image.complete && !image.naturalWidth)
      image.decode?.().catch(() => onFailure({target: image}))
  }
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
      element.removeEventListener('change', onChange)
      element.removeEventListener('error', onFailure, true)
      for (const cleanUp of cleanUps) if (cleanUp) attempt(cleanUp)
    }
  }
}
