import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {isNamed, named} from '../shared/hast'
import {tag, text, type Node} from '../shared/run'
import type {Behaviour} from './events'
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
export function markOf(source: Source, {label, options}: PluginContext): Node {
  const {number, url, title, snippet, index} = source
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
  const passage = snippet ? [tag('span', {dataSnippet: snippet}, [])] : []
  const cards =
    about || snippet ? [tag('span', {...card, ariaHidden: 'true', dir: 'auto'}, passage)] : []
  const clickable = (options as Behaviour | undefined)?.click && {dataSource: `${index}`}
  return tag('sup', {...named('citation'), ...clickable}, [link, ...cards])
}

/** A source with no URL, or one that was refused, is no link. The keyboard still reaches its card. */
export function withoutDeadLink(element: Element): Element | undefined {
  const [link, ...rest] = element.children
  if (!isNamed(element, 'citation') || link?.type !== 'element') return
  if (link.tagName !== 'a' || link.properties.href) return
  const role = 'dataSource' in element.properties ? 'button' : 'note'
  const properties = {role, tabIndex: 0, ariaLabel: link.properties.ariaLabel}
  return {...element, children: [{...link, tagName: 'span', properties}, ...rest]}
}
