// The tutorial and the recipes, as they stand in the docs, in a real browser.
import {createServer} from 'node:http'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../support/browser.js'
import {bundle, workspace} from '../support/bundle.js'
import {examples} from './examples.js'

const of = (page) => examples.filter(({place}) => place.startsWith(`docs/${page}.md`))
const [chat] = of('tutorial')
const [artifact, mentions, search, files, json] = of('recipes')

/** All in one module, each in a function of its own. */
async function script() {
  const imports = new Set()
  const bodies = Object.entries({chat, artifact, mentions, search, files, json}).map(
    ([name, it]) => {
      const body = it.code.replace(/^import (?:type )?(\{.*\}|'.*')(.*)$/gm, (_, names, from) => {
        for (const one of names.match(/(?<!type )\b[a-z]\w+(?=[,}])|Markdown/g) ?? [])
          imports.add(`import {${one}}${from}`)
        return ''
      })
      return `${name}: (() => {${body.replace(/^export /gm, '')}\nreturn ${name === 'chat' ? 'Chat' : 'Message'}})()`
    }
  )
  const contents = `${[...imports].join('\n')}
    import {createRoot} from 'react-dom/client'
    const all = {${bodies}}
    const root = createRoot(document.querySelector('main'))
    const fixed = {panel: document.querySelector('aside'), files: new Set(['src/cart.py', 'a.py']), open: (...place) => (window.opened = place)}
    window.show = (name, props) => { const It = all[name]; root.render(<It {...fixed} {...props} />) }`
  return bundle({stdin: {contents, loader: 'tsx', resolveDir: workspace}})
}

describe.skipIf(!hasBrowser)('in a browser', () => {
  let browser, page, server, answer
  const errors = []

  beforeAll(async () => {
    const code = await script()
    server = createServer(({url}, response) => {
      if (url === '/api/chat') return void (answer = response).write('Use **fresh wat')
      response.setHeader('content-type', url === '/app.js' ? 'text/javascript' : 'text/html')
      response.end(
        url === '/app.js'
          ? code
          : '<main></main><aside></aside><script src="app.js" type="module"></script>'
      )
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    browser = await launchBrowser()
    page = await browser.newPage()
    page.on('pageerror', (error) => errors.push(error))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(`http://127.0.0.1:${server.address().port}`)
  })
  afterAll(async () => {
    await browser?.close()
    server?.closeAllConnections()
    server?.close()
    expect(errors).toEqual([])
  })

  const show = (name, props) => page.evaluate((given) => window.show(...given), [name, props])
  const texts = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents(), {timeout: 30_000})

  test('the tutorial streams an answer, and Stop keeps its look', async () => {
    await show('chat')
    await page.getByText('Ask').click()
    await texts('strong').toEqual(['fresh wat'])
    answer.write('er now')
    await texts('strong').toEqual(['fresh water now'])
    await page.getByText('Stop').click()
    await texts('button, [role=alert]').toEqual(['Ask'])
    await texts('strong').toEqual(['fresh water now'])
  })

  test('an artifact streams into the panel', async () => {
    const text = 'Here:\n\n<artifact title="Plan">\n# One\n```'
    await show('artifact', {text, busy: true})
    await texts('main p, aside pre').toEqual(['Here:', 'Writing Plan', '# One\n```'])
    await show('artifact', {text: `${text}\n</artifact>\nDone.`, busy: false})
    await texts('main p, aside pre').toEqual(['Here:', 'Wrote Plan', 'Done.', '# One\n```'])
  })

  test('a mention is looked up', async () => {
    await show('mentions', {text: '<mention id="u7" /> and <mention id="x"/> know.', busy: false})
    await texts('p').toEqual(['@Support and @unknown know.'])
    await texts('a[href="/teams/u7"]').toEqual(['@Support'])
  })

  test('the highlight follows the query', async () => {
    const text = 'Green **tea** (hot), `tea` and Tea'
    await show('search', {text, query: 'tea'})
    await texts('mark').toEqual(['tea', 'Tea'])
    await show('search', {text, query: '(hot'})
    await texts('mark').toEqual(['(hot'])
  })

  test('file links open at their line, once they are whole', async () => {
    const text = '[cart](src/cart.py:42), [top](a.py:3), [web](https://example.com) and `a.py'
    await show('files', {text, busy: true})
    await texts('button').toEqual(['cart', 'top'])
    await texts('a, code').toEqual(['web', 'a.py'])
    await show('files', {text: `${text}\`.`, busy: false})
    await texts('button').toEqual(['cart', 'top', 'a.py'])
    await page.getByText('cart').click()
    expect(await page.evaluate('opened')).toEqual(['src/cart.py', 42])
  })

  test('JSON is drawn while it streams, and other data shows as code', async () => {
    await show('json', {text: '```plan\n{"steps": ["Boil", "Po', busy: true})
    await texts('[aria-busy=true] li').toEqual(['Boil', 'Po'])
    await show('json', {text: '```plan\n{"steps": 1}\n```', busy: false})
    await texts('pre').toEqual(['{"steps": 1}\n'])
  })
})
