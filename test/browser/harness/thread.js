// A thread of stored messages with `lazy`, in a box that scrolls.
import {frame, log} from './page.js'

const drawing = (tagName, value) => {
  log.push(value)
  return {type: 'element', tagName, properties: {}, children: [{type: 'text', value}]}
}

export const threadOptions = {
  idPrefix: 'm-',
  plugins: [
    {
      name: 'heavy',
      math: ({tex}) => drawing('var', tex),
      fences: {js: ({code}) => drawing('figure', code)}
    }
  ]
}

export const threadText = (index) =>
  `Answer ${index} has $x^${index}$.\n\n${'- a\n'.repeat(5 + ((index * 7) % 20))}\n\`\`\`js\ncode ${index}\n\`\`\``

export async function settled() {
  for (let count = 0; count < 4; count++) await frame()
}

/** A method of the harness, whose `render` is the adapter's. */
export async function thread(
  count,
  {atEnd, inPage, padding = 0, textOf = threadText, ...options} = {}
) {
  const scroller = document.querySelector('main').appendChild(document.createElement('div'))
  if (!inPage) scroller.style.cssText = 'height: 300px; overflow: auto'
  for (let index = 0; index < count; index++) {
    const host = scroller.appendChild(document.createElement('div'))
    host.style.padding = `${padding}px`
    const props = {...threadOptions, ...options, text: textOf(index), lazy: true}
    this.mounted.push(this.render(host, props).unmount)
  }
  await Promise.resolve()
  await Promise.resolve()
  if (atEnd) scroller.scrollTop = scroller.scrollHeight
  await settled()
  const roots = [...scroller.querySelectorAll('.dripmark')]
  return {scroller, roots, drawn: (index) => !!roots[index].querySelector('figure')}
}
