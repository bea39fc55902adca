// The part of the harness that is the same for all adapters.
import {createStream} from '@dripmark/core'
import {toHtml} from '@dripmark/render'

export {rawHtml} from '@dripmark/render/raw'
export {createStream, toHtml}

/** What the test components and the tests' callbacks report. */
export const log = []

export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** Lets every framework finish, without the wait for a frame where the browser has a scheduler. */
export const tick = () =>
  globalThis.scheduler?.postTask(() => {}, {priority: 'background'}) ?? frame()

/** A tree as text, without what is not content: comments, and whitespace between a table's parts. */
export function canonical(parent) {
  let result = ''
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE) {
      const between = /^(table|thead|tbody|tr)$/.test(parent.localName) && !node.data.trim()
      if (!between) result += node.data.replaceAll('<', '&lt;')
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      const attributes = [...node.attributes]
        .filter(({name}) => name !== 'checked' && name !== 'xmlns')
        .map(({name, value}) => ` ${name}="${name === 'style' ? node.style.cssText : value}"`)
      if (node.checked) attributes.push(' checked')
      const prefix = node instanceof HTMLElement ? '' : `${node.namespaceURI.split('/').pop()}:`
      result += `<${prefix}${node.localName}${attributes.sort().join('')}>${canonical(node)}</>`
    }
  }
  return result
}

export function parsed(html) {
  const template = document.createElement('template')
  template.innerHTML = html
  return canonical(template.content)
}

export function start(exports) {
  const mounted = []
  const main = document.querySelector('main')

  /** Mounts with `render`, `hydrate` or `renderStream` of the adapter. */
  async function place(how, input, html = '') {
    const host = main.appendChild(document.createElement('div'))
    host.innerHTML = html
    const before = [...host.querySelectorAll('*')]
    const app = exports[how](host, input)
    let gone = false
    const unmount = async () => {
      if (!gone) app.unmount()
      gone = true
      await tick()
    }
    mounted.push(unmount)
    await frame()
    const update = async (props) => {
      app.update(props)
      await tick()
    }
    return {host, before, root: host.querySelector('.dripmark'), update, unmount}
  }

  /** A message that a test writes to, through a source or through the `text` prop. */
  async function message(by, options = {}) {
    const props = () => ({
      schedule: 'sync',
      idPrefix: 'm-',
      ...(typeof options === 'function' ? options() : options)
    })
    const {tags, rawTags, dialect, chat, ...rest} = props()
    const stream = createStream({tags, rawTags, dialect, chat})
    let text = ''
    const current = () => ({...props(), text, streaming: !stream.done})
    const app = await place('render', by === 'text' ? current() : {...rest, source: stream})
    const show = () => (by === 'text' ? app.update(current()) : tick())
    return {
      ...app,
      stream,
      async write(more, size = more.length) {
        for (let at = 0; at < more.length; at += size) {
          text += more.slice(at, at + size)
          stream.feedChunk(more.slice(at, at + size))
          await show()
        }
      },
      async end() {
        stream.flush()
        await show()
      }
    }
  }

  async function reset() {
    for (const unmount of mounted.splice(0)) await unmount()
    main.replaceChildren()
    getSelection().removeAllRanges()
    log.length = 0
  }

  return {...exports, mounted, place, message, reset}
}
