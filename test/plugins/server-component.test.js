import {execFileSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {Readable} from 'node:stream'
import {renderToPipeableStream} from 'react-dom/server'
import {text as read} from 'node:stream/consumers'
import {PassThrough} from 'node:stream'
import {beforeAll, expect, test} from 'vitest'
import {workspace} from '../support/bundle.js'
import {everything, fence, study} from './texts.js'

const {createFromNodeStream} = createRequire(`${workspace}/packages/react/`)(
  'react-server-dom-webpack/client.node'
)

const messages = {
  everything: {text: everything + study},
  own: {text: fence('blank', 'a sketch') + fence('vote', 'Yes') + fence('slow', 'later')},
  client: {text: 'Ethanol is <smiles>CCO</smiles>.', client: true}
}

let payloads
beforeAll(() => {
  const script = `${workspace}/test/plugins/server-component.js`
  const flags = ['--conditions=react-server', script, JSON.stringify(messages)]
  payloads = JSON.parse(execFileSync(process.execPath, flags, {encoding: 'utf8'}))
})

async function htmlOf(payload) {
  const tree = await createFromNodeStream(Readable.from([Buffer.from(payload)]), {moduleMap: {}})
  return read(renderToPipeableStream(tree).pipe(new PassThrough()))
}

test('every plugin gives its static output in a Server Component', async () => {
  const html = await htmlOf(payloads.everything)
  expect(html).toContain('<span data-token="keyword">def</span>')
  expect(html).toContain('class="katex"')
  expect(html).toContain('class="dripmark-residues"')
  expect(html).toContain('flowchart LR')
  expect(html).toContain('<code>CCO</code>')
  expect(html).toContain('<td>210</td>')
  expect(html).toContain('<details open="">')
  expect(html).toMatch(/<ruby>[^]*href="https:\/\/example.com"[^]*<table[^]*type="radio"/)
  expect(html).not.toMatch(/<button|dripmark-(plot|drawing|molecules|failed)|math-pending/)
})

test("an app's own plugin is waited for, and its widgets give way to their words", async () => {
  const html = await htmlOf(payloads.own)
  expect(html).toContain('a sketch')
  expect(html).toContain('<button disabled="">Yes</button>')
  expect(html).toContain('<hr/>')
  expect(html).not.toMatch(/<canvas|later/)
})

test('a Client Component can take the node around a widget', () => {
  expect(payloads.client).toMatch(/^\w+:I\["app"/m)
  expect(payloads.client).not.toMatch(/^\w+:E/m)
})
