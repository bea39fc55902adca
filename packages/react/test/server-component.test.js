import {execFileSync} from 'node:child_process'
import {expect, test} from 'vitest'

const script = (from, name) => `
  import {createElement as h} from 'react'
  import {renderToPipeableStream} from 'react-server-dom-webpack/server'
  import * as all from '${from}'

  const text = '# Title\\n\\nSome **bold** and [a link](/a).'
  const a = async ({href}) => h('u', null, href)
  const element = h(all.${name}, {text, children: text, components: {a}})
  renderToPipeableStream(element, {}).pipe(process.stdout)
`

test.each([
  ['Markdown', '@dripmark/react'],
  ['default', '@dripmark/react/compat'],
  ['MarkdownAsync', '@dripmark/react/compat']
])('%s of %s renders in a React Server Component', (name, from) => {
  const flags = ['--conditions=react-server', '--input-type=module', '--eval', script(from, name)]
  const payload = execFileSync(process.execPath, flags, {
    cwd: new URL('..', import.meta.url),
    env: {...process.env, NODE_ENV: 'production'},
    encoding: 'utf8'
  })
  expect(payload).toMatch(/"strong","\d",\{"children":"bold"\}/)
  expect(payload).toMatch(/"u",[^,]+,\{"children":"\/a"\}/)
  // No row is an error, or a reference to client code.
  expect(payload).not.toMatch(/^\w+:[EI]/m)
})
