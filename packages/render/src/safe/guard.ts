// The checks that every element passes, whether markdown, HTML, an extension or a transform made it.
import type {Element, ElementContent, Properties} from 'hast'
import {h} from '../base/hast'
import type {Settings} from '../base/options'
import {failedImage, heldImage} from './image'
import {externalLink, mayLoad, safeUrl, webUrl} from './url'

const activeTag = /^(script|base|meta|link|object|embed|frame|frameset|animate|set|noscript)$/i
/** Handlers, and names that a framework would read as an instruction. */
const activeName =
  /^(on|(srcdoc|ping|is|key|ref|children|(dangerouslyset|)(inner|outer)(html|text)|textcontent)$)/i
/** The most common ones, which need no check. */
const ownNames = new Set(['id', 'className', 'dir'])
const validName = /^[a-z][\w:-]*$/i
const linkName = /^((xlink:?)?href|cite|(form)?action|longdesc)$/i
const loadName = /^(src|poster|background)$/i
/** CSS that may fetch. A backslash could spell any of the others. */
const fetchingCss = /url\((?!#)|image-set|image\(|src\(|@import|\\/i

/** A safe element with the given children. `inLink` tells that an ancestor is an `<a>`. */
export function guard(
  input: Element,
  children: ElementContent[],
  inLink: boolean,
  settings: Settings
): Element {
  const tag = input.tagName.toLowerCase()
  const fetches = (css: string) => settings.allowImages !== true && fetchingCss.test(css)
  if (
    activeTag.test(tag) ||
    !validName.test(tag) ||
    (tag === 'a' && inLink) ||
    (tag === 'style' && children.some((child) => child.type !== 'text' || isBadSheet(child.value)))
  ) {
    return h('span', {}, children)
  }

  const properties: Properties = {}
  let blocked: string | undefined
  for (const name in input.properties) {
    const value = input.properties[name]
    if (value == null || value === false) continue
    if (ownNames.has(name)) properties[name] = value
    else if (activeName.test(name) || !validName.test(name)) continue
    else if (linkName.test(name) || loadName.test(name)) {
      const url = safeUrl(String(value), name, input, settings)
      if (url === undefined) continue
      // In SVG, `href` fetches.
      const loads = loadName.test(name) || (/href$/i.test(name) && tag !== 'a')
      if (loads && !(url && mayLoad(url, settings))) blocked = url
      else properties[name] = url
    } else if (/srcset$/i.test(name)) {
      const parts = String(value).split(/[\s,]+/)
      const urls = parts.filter((part) => part && !/^[\d.]+[wx]$/.test(part))
      const passes = (url: string) =>
        safeUrl(url, name, input, settings) === url && mayLoad(url, settings)
      if (urls.every(passes)) properties[name] = value
    } else if (
      !/^(style|fill|stroke|filter|mask|cursor|clip|marker)/i.test(name) ||
      !fetches(String(value))
    ) {
      properties[name] = value
    }
  }

  if (tag === 'img') {
    const src = String(properties.src ?? '')
    const alt = String(properties.alt ?? '')
    if (!src) return heldImage(alt, blocked, inLink, settings)
    if (settings.failed?.has(src)) return failedImage(alt, src, inLink, settings)
    if (webUrl(src)) properties.referrerPolicy ??= 'no-referrer'
    properties.loading ??= 'lazy'
  } else if (tag === 'a' && properties.href && webUrl(String(properties.href))) {
    for (const [name, value] of Object.entries(externalLink(settings))) properties[name] ??= value
  }
  // A spread is slow where it meets objects of many shapes.
  return Object.assign({}, input, {properties, children})

  // The text of a <style> is written unescaped.
  function isBadSheet(css: string) {
    return css.includes('<') || fetches(css)
  }
}

export function isAllowed(tag: string, {allowedElements, disallowedElements}: Settings): boolean {
  return allowedElements ? allowedElements.includes(tag) : !disallowedElements?.includes(tag)
}
