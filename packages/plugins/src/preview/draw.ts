// Draws previews. It loads with the first one.
import {refusesMarkup} from '../shared/policy'

/** An image runs no script and loads nothing, whatever its SVG says. */
export async function imageOf(code: string, name: string): Promise<HTMLImageElement> {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(asXml(code))}`
  image.alt = /<title>([^<&]{1,200})</.exec(code)?.[1]?.trim() || name
  await image.decode().catch(() => {
    throw new Error("The SVG is not valid, or the page's policy allows no data: image")
  })
  return image
}

/** Models write SVG as it stands in a page: with no namespace, and with `&nbsp;` or a bare `&`. */
function asXml(code: string): string {
  if (refusesMarkup()) return code.trim()
  // A document from `DOMParser` runs and loads nothing.
  const svg = new DOMParser().parseFromString(code, 'text/html').querySelector('svg')
  if (!svg) throw new Error('There is no <svg> element')
  return new XMLSerializer().serializeToString(svg)
}

/** These reach for a host in ways that no policy covers: by `preconnect`, or from a frame. */
const reaching = /<(?=link|i?frame|fencedframe|object|embed|portal)(link)?/gi

/** A browser connects to a link's host even if it may not go there, so only `#name` links stay. */
function withoutLinks(code: string): string {
  const page = new DOMParser().parseFromString(code, 'text/html')
  for (const link of page.querySelectorAll('a, area')) {
    link.removeAttribute('xlink:href')
    if (!link.hasAttribute('href')) continue
    if (!link.getAttribute('href')!.startsWith('#')) link.setAttribute('href', '#_')
    link.setAttribute('target', '_self')
  }
  return page.documentElement.outerHTML
}

const quoted = (text: string) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`

/**
 * Two frames, one in the other, both without the page's origin. A frame's own policy cannot keep it
 * from going to another URL, but that of the frame around it can. The inner one inherits the rest.
 */
export function frameOf(code: string, name: string, scripts: boolean): HTMLIFrameElement {
  if (refusesMarkup()) throw new Error("The page's Trusted Types policy allows no preview")
  const policy = [
    "default-src 'none'",
    "style-src 'unsafe-inline'",
    ...['img', 'font', 'media'].map((kind) => `${kind}-src data: blob:`),
    "form-action 'none'",
    ...(scripts ? ["script-src 'unsafe-inline' 'unsafe-eval'"] : [])
  ].join('; ')
  const head =
    '<!doctype html><meta name="referrer" content="no-referrer">' +
    '<meta http-equiv="x-dns-prefetch-control" content="off">' +
    `<meta http-equiv="content-security-policy" content="${policy}">`
  // Without forms, a script never hears of a submit. The policy stops what they would send.
  const sandbox = scripts ? 'allow-scripts allow-forms' : ''
  // The sandbox opens no window, so a link that is made later does nothing.
  const page =
    `${head}<base href="about:srcdoc" target="_blank">` +
    '<style>:where(html){font-family:system-ui,sans-serif}</style>' +
    withoutLinks(code).replace(reaching, (_, link) => (link ? '<meta' : '<no-'))

  const frame = document.createElement('iframe')
  frame.title = name
  frame.setAttribute('sandbox', sandbox)
  frame.srcdoc =
    `${head}<style>iframe{position:fixed;inset:0;width:100%;height:100%;border:0}</style>` +
    `<iframe title=${quoted(name)} sandbox="${sandbox}" srcdoc=${quoted(page)}></iframe>`
  return frame
}
