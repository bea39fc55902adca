import type {PluginContext, PluginView} from '@dripmark/render'
import type {Element, ElementContent} from 'hast'
import {h, isNamed, named} from '../shared/hast'
import {create, openDialog} from './dialog'

export function zoomButton(image: Element, {label, inert}: PluginContext): Element {
  if (inert) return image
  const name = [label('zoom', 'Enlarge image'), image.properties.alt].filter(Boolean).join(': ')
  return h('button', {type: 'button', ...named('zoom'), ariaLabel: name}, [image])
}

/** An image in a link belongs to the link. */
export function withoutZoom(element: Element): Element {
  const children = element.children.map((child): ElementContent => {
    if (child.type !== 'element') return child
    return isNamed(child, 'zoom') ? child.children[0]! : withoutZoom(child)
  })
  const same = children.every((child, index) => child === element.children[index])
  return same ? element : {...element, children}
}

export function zoomOnClick({element, label}: PluginView, signal: AbortSignal) {
  const onClick = ({target}: MouseEvent) => {
    const image = (target as HTMLElement).closest('.dripmark-zoom')?.querySelector('img')
    if (!image) return
    const {alt, referrerPolicy, crossOrigin, currentSrc, src} = image
    openDialog(element, signal, {
      label: alt || label('zoom', 'Enlarge image'),
      body: [create('img', {alt, referrerPolicy, crossOrigin, src: currentSrc || src})],
      close: label('close', 'Close')
    })
  }
  element.addEventListener('click', onClick, {signal})
}
