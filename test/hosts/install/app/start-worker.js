import {applyDiffs} from '@dripmark/core/diffs'
import {mount} from '@dripmark/dom'
import '@dripmark/dom/style.css'
import {plugins, text} from './message.js'

export function start(main) {
  const worker = new Worker(new URL('./parser.js', import.meta.url), {type: 'module'})
  const listeners = new Set()
  const source = {
    blocks: [],
    done: false,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener))
  }
  worker.onmessage = ({data: diffs}) => {
    source.blocks = applyDiffs(source.blocks, diffs)
    for (const listener of listeners) listener(diffs)
  }
  worker.onerror = ({message}) => reportError(new Error(message))
  mount(main, source, {plugins})
  for (const character of text) worker.postMessage(character)
}
