import {hasSafeScheme} from '@dripmark/render/view'
import type {Settings} from './context'

/** Terminals drop a hyperlink that is longer. */
export const maxUrlLength = 2000

const schemeOf = (url: string) =>
  /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1]?.toLowerCase()

/** What to put in an OSC 8 code, if the link may have one. A terminal has no base for a relative URL. */
export function hyperlink(url: string, {hyperlinks, allowSchemes}: Settings): string | undefined {
  const scheme = hyperlinks && schemeOf(url)
  if (!scheme) return
  const allowed = allowSchemes?.some(
    (name) => `${scheme}:` === name.toLowerCase().replace(/:?$/, ':')
  )
  if (!allowed && !hasSafeScheme(url)) return
  const encoded = url.replace(/[^!-~]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
  )
  return encoded.length <= maxUrlLength ? encoded : undefined
}

/** Whether a URL tells the reader anything that its label does not. */
export function isWorthShowing(url: string, label: string): boolean {
  if (!url || url[0] === '#' || /script$|^data$|^blob$/.test(schemeOf(url) ?? '')) return false
  const bare = (text: string) => text.replace(/^(https?:\/\/|mailto:|tel:)|\/$/g, '')
  return bare(url) !== bare(label)
}
