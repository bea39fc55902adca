import {createRequire} from 'node:module'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {expect, test} from 'vitest'
import {Markdown} from '../dist/index.js'

const require = createRequire(new URL('../../render/package.json', import.meta.url))
const {hastToReact, html, svg} = await import(require.resolve('property-information'))

test.each([
  ['div', html],
  ['svg', svg]
])("gives each property of %s React's name for it", (tagName, schema) => {
  const known = Object.values(schema.property).filter(
    ({property}) => !/^(on[A-Z]|style$)/.test(property)
  )
  const properties = Object.fromEntries(known.map(({property}) => [property, 'a']))
  const element = {type: 'element', tagName, properties, children: []}
  let names
  const props = {
    text: '```\n```',
    plugins: [{name: 'test', fences: {'*': () => element}}],
    components: {[tagName]: (given) => void (names = Object.keys(given))}
  }
  renderToStaticMarkup(createElement(Markdown, props))
  const expected = known.map(({space, property, attribute}) =>
    space ? (hastToReact[property] ?? property) : attribute
  )
  expect(names).toEqual([...expected, 'node'])
})

test('`String(children)` is the code, also when a plugin has coloured it', () => {
  const h = (tagName, ...children) => ({type: 'element', tagName, properties: {}, children})
  const colour = ({code}) => h('pre', h('code', h('i', {type: 'text', value: `${code}\n`})))
  const seen = []
  const components = {code: ({children}) => (seen.push(String(children)), children)}
  for (const plugins of [[], [{name: 'colour', fences: {'*': colour}}]]) {
    renderToStaticMarkup(createElement(Markdown, {plugins, components}, '```\na\nb\n```'))
  }
  expect(seen).toEqual(['a\nb\n', 'a\nb\n'])
})

test('elements as children get a clear error, unless there is a `text`', () => {
  const draw = (props) => renderToStaticMarkup(createElement(Markdown, props, createElement('b')))
  expect(() => draw({})).toThrow('`children` must be markdown text')
  expect(draw({text: 'a'})).toContain('>a</p>')
})

test('a style becomes the object that React takes', () => {
  const style = `COLOR: red;; --my-Gap:1px; -webkit-box-flex: 1; -ms-flex: 1; top: /* a; */ 0; left:;
    content: "a;b"; background: url(data:a;b); mask: ur/**/l(a); nonsense`
  const element = {type: 'element', tagName: 'div', properties: {style}, children: []}
  let given
  const plugins = [{name: 'test', fences: {'*': () => element}}]
  const components = {div: (props) => void (given = props.style)}
  renderToStaticMarkup(createElement(Markdown, {text: '```\n```', plugins, components}))
  expect(given).toEqual({
    color: 'red',
    '--my-Gap': '1px',
    WebkitBoxFlex: '1',
    msFlex: '1',
    top: '0',
    content: '"a;b"',
    background: 'url(data:a;b)',
    mask: 'ur l(a)'
  })
})
