// Runs in the browser.
import {createElement as h} from 'react'
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'

/** Shows the thread at its end, as a chat does. `paint` is the milliseconds until that is drawn. */
export async function open(draw, texts) {
  const host = document.body.appendChild(document.createElement('main'))
  const Message = ({text}) => h('article', null, draw(text))
  const start = performance.now()
  flushSync(() => createRoot(host).render(texts.map((text, key) => h(Message, {key, text}))))
  scrollTo(0, document.body.scrollHeight)
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  return {paint: performance.now() - start, letters: host.textContent.length}
}
