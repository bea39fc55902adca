import type {PluginContext, PluginView} from '@dripmark/render'
import type {Element} from 'hast'
import {isNamed, named} from '../shared/hast'
import {tag, text, type Node} from '../shared/run'
import type {Source} from './sources'

function hostOf(url: string): string {
  try {
    return new URL(url).host.replace(/^www\./, '')
  } catch {
    return ''
  }
}

/**
 * The link is an ordinary one, so it passes the usual checks. The stylesheet hides the brackets and
 * writes the card from its attributes: without it, and in a copy, a mark is `[1]`.
 */
export function markOf({number, url, title}: Source, label: PluginContext['label']): Node {
  const host = hostOf(url)
  const about = [title, host].filter(Boolean).join(', ')
  const name = `${label('source', 'Source')} ${number}`
  const words = [tag('span', {}, [text('[')]), text(number), tag('span', {}, [text(']')])]
  const link = tag(
    'a',
    {href: url || undefined, ariaLabel: about ? `${name}: ${about}` : name},
    words
  )
  const card = {...named('source'), dataTitle: title || undefined, dataHost: host || undefined}
  const cards = about ? [tag('span', {...card, ariaHidden: 'true', dir: 'auto'}, [])] : []
  return tag('sup', named('citation'), [link, ...cards])
}

/** A source with no address, or one that was refused, is no link. The keyboard still reaches its card. */
export function withoutDeadLink(element: Element): Element | undefined {
  const [link, ...rest] = element.children
  if (!isNamed(element, 'citation') || link?.type !== 'element') return
  if (link.tagName !== 'a' || link.properties.href) return
  const properties = {role: 'note', tabIndex: 0, ariaLabel: link.properties.ariaLabel}
  return {...element, children: [{...link, tagName: 'span', properties}, ...rest]}
}

/** Escape closes a card, which may cover text, until the pointer or the focus comes to a mark again. */
export function closeOnEscape({element}: PluginView) {
  const controller = new AbortController()
  const options = {signal: controller.signal}
  const close = ({key}: KeyboardEvent) => {
    if (key !== 'Escape') return
    for (const mark of element.querySelectorAll('.dripmark-citation:is(:hover, :focus-within)')) {
      mark.setAttribute('data-closed', '')
    }
  }
  const open = ({target}: Event) =>
    (target as HTMLElement).closest?.('.dripmark-citation')?.removeAttribute('data-closed')
  element.ownerDocument.addEventListener('keydown', close, options)
  element.addEventListener('pointerover', open, options)
  element.addEventListener('focusin', open, options)
  return () => controller.abort()
}
