// Run with `--conditions=react-server`. Writes React's payload for each message in the argument.
import {createRequire} from 'node:module'
import {text as read} from 'node:stream/consumers'
import {PassThrough} from 'node:stream'
import {Markdown} from '@dripmark/react'
import {createElement as h} from 'react'
import {options} from './texts.js'

const require = createRequire(new URL('../../packages/react/', import.meta.url))
const {registerClientReference, renderToPipeableStream} = require('react-server-dom-webpack/server')

// Whatever the package exports, so that a new plugin is tried too.
const paths = Object.keys(require('../plugins/package.json').exports)
const all = []
for (const name of paths.map((path) => path.slice(2))) {
  if (!/^\w+$/.test(name) || name === 'pace') continue
  all.push((await import(`@dripmark/plugins/${name}`))[name](options[name]))
}

const element = (tagName, children = []) => ({type: 'element', tagName, properties: {}, children})
const widget = (...parts) => ({...element(...parts), data: {mount() {}}})
const own = {
  name: 'own',
  fences: {
    blank: () => element('div', [widget('canvas')]),
    vote: ({code}) => widget('button', [{type: 'text', value: code}]),
    slow(_, context) {
      if (context.state) return element('hr')
      context.refresh(new Promise(setImmediate).then(() => (context.state = true)))
    }
  }
}

const manifest = {'app#P': {id: 'app', chunks: [], name: 'P'}}
const components = {p: registerClientReference(() => {}, 'app', 'P')}
const fail = (error) => {
  console.error(error)
  process.exit(1)
}

const payloads = {}
for (const [name, {text, client}] of Object.entries(JSON.parse(process.argv[2]))) {
  const props = {text, plugins: [...all, own], onError: fail, ...(client && {components})}
  const stream = renderToPipeableStream(h(Markdown, props), manifest, {onError: fail})
  payloads[name] = await read(stream.pipe(new PassThrough()))
}
console.log(JSON.stringify(payloads))
