import type {Element, Properties} from 'hast'
import type {Settings} from '../base/options'

/** Browsers skip control characters and spaces in a scheme, and read `\` as `/`. */
const asBrowsersRead = (url: string) => url.replace(/[\0- ]/g, '').replaceAll('\\', '/')

const schemeOf = (url: string) => /^([^:/?#]*):/.exec(asBrowsersRead(url))?.[1]?.toLowerCase()

const isRelative = (url: string) =>
  schemeOf(url) === undefined && !asBrowsersRead(url).startsWith('//')

/** The address as a URL, if it is on the web. */
export function webUrl(url: string): URL | undefined {
  const scheme = schemeOf(url)
  if (scheme ? !/^https?$/.test(scheme) : isRelative(url)) return
  try {
    return new URL(scheme ? url : `https:${url.trim()}`)
  } catch {
    return
  }
}

export const hasSafeScheme = (url: string) => /^(https?|mailto|tel)$/.test(schemeOf(url) ?? 'http')

/** An image that is in the address or in the page's memory, so no host hears of it. Not SVG. */
export const isLocalImage = (url: string) =>
  /^(blob:|data:image\/(a?png|p?jpe?g|gif|webp|avif|bmp|heic|jxl|x-icon)[;,])/i.test(url)

export const externalLink = ({linkTarget}: Settings): Properties => ({
  rel: ['nofollow', 'noopener', 'noreferrer'],
  ...(linkTarget && {target: linkTarget})
})

/** Whether the address is of a kind that only this element may have. */
function suits(url: string, key: string, {tagName}: Element, {allowSchemes}: Settings) {
  if (tagName === 'img') return key === 'src' && isLocalImage(url)
  const scheme = tagName === 'a' && key === 'href' && schemeOf(url)
  return allowSchemes?.some((name) => name.toLowerCase().replace(/:$/, '') === scheme)
}

/** The address to use, if any. */
export function safeUrl(url: string, key: string, element: Element, settings: Settings) {
  if (!settings.urlTransform) {
    return hasSafeScheme(url) || suits(url, key, element, settings) ? url : undefined
  }
  const result = settings.urlTransform(url, key, element)
  if (result == null || (url && !result)) return
  const scheme = schemeOf(result) ?? ''
  const runs = scheme.endsWith('script') || (scheme === 'data' && element.tagName !== 'img')
  return runs ? undefined : result
}

/** Whether the page may fetch an address that `safeUrl` has passed. */
export function mayLoad(url: string, {allowImages, clicked}: Settings): boolean {
  if (allowImages === true || clicked?.has(url)) return true
  if (allowImages === false) return false
  if (isRelative(url) || /^(data|blob):/i.test(url)) return true
  const remote = webUrl(url)
  if (typeof allowImages === 'function') return allowImages(remote?.href ?? url)
  return !!remote && !!allowImages?.some((rule) => matches(remote, rule))
}

function matches(url: URL, rule: string): boolean {
  if (rule.includes('/')) {
    const folder = webUrl(rule.includes('//') ? rule : `//${rule}`)
    if (folder?.origin !== url.origin) return false
    return `${url.pathname}/`.startsWith(folder.pathname.replace(/\/?$/, '/'))
  }
  const host = rule.toLowerCase()
  if (host.startsWith('*.')) return url.hostname.endsWith(host.slice(1))
  return url.host === host || url.hostname === host
}
