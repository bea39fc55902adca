// What shows in place of an image that is held back, or that failed to load.
import type {Element, ElementContent} from 'hast'
import {h, text} from '../base/hast'
import type {Settings} from '../base/options'
import {externalLink, isLocalImage, webUrl} from './url'

export const imageClass = 'dripmark-image'

const labelled = (alt: string, note: Element): ElementContent[] =>
  alt ? [text(`${alt} `), note] : [note]

/** A link to the image, so that it works with no script. A view loads the image in place. */
export function heldImage(alt: string, url = '', inLink: boolean, settings: Settings): Element {
  const title = settings.label('loadImage', 'Load image')
  const host = webUrl(url)?.host
  const children = host
    ? labelled(alt, h('small', {}, [text(host)]))
    : [text(alt || (isLocalImage(url) ? title : url))]
  const link = url && !inLink && {href: url, ...externalLink(settings), title}
  return h(inLink ? 'span' : 'a', {className: [imageClass], ...link}, children)
}

/** A link may hold no button, so there only the word is a target, and the rest stays the link's. */
export function failedImage(alt: string, url: string, inLink: boolean, settings: Settings) {
  const retry = {dataRetry: url}
  const note = h('small', inLink ? retry : {}, [text(settings.label('retryImage', 'Retry image'))])
  const button = !inLink && {type: 'button', ...retry}
  return h(inLink ? 'span' : 'button', {className: [imageClass], ...button}, labelled(alt, note))
}
