// Most elements of markdown have no attribute to check and no hook to run, so they pass as they are.
import type {Element} from 'hast'
import type {Settings} from '../base/options'
import {isAllowed} from '../safe/guard'

const plainTags = new Set(
  'p em strong del code br hr ul ol li blockquote h1 h2 h3 h4 h5 h6 thead tbody tr th td'.split(' ')
)

const plainNames = new Set(['align', 'dataLength', 'id'])

/** Whether checks and hooks would leave an element and all in it unchanged. It looks only so deep. */
export function isPlain(
  {tagName, properties, children}: Element,
  settings: Settings,
  depth = 4
): boolean {
  if (!depth || !plainTags.has(tagName) || !isAllowed(tagName, settings)) return false
  for (const name in properties) {
    // A class may mark a formula, which only a plugin would draw.
    const inert = name === 'className' ? settings.plugins.length === 0 : plainNames.has(name)
    if (!inert || !properties[name]) return false
  }
  for (const {elements} of settings.plugins) if (elements?.[tagName]) return false
  let afterText = false
  for (const child of children) {
    if (child.type === 'text') {
      if (afterText || !child.value) return false
    } else if (child.type !== 'element' || !isPlain(child, settings, depth - 1)) return false
    afterText = child.type === 'text'
  }
  return !!properties
}
