// An import with no names: the bundler keeps it only if `sideEffects` says so.
import '@dripmark/dom/element'
import '@dripmark/dom/style.css'
import {plugins, text} from './message.js'

export function start(main) {
  const element = main.appendChild(document.createElement('drip-markdown'))
  Object.assign(element, {options: {plugins}, streaming: true, text})
}
