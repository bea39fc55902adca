// A rehype plugin that is made in each render, in Chromium, on a clock that the test moves.
import {fileURLToPath} from 'node:url'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../../../test/support/browser.js'
import {bundle} from '../../../test/support/bundle.js'

const contents = `
  import {createElement as h, StrictMode} from 'react'
  import {flushSync} from 'react-dom'
  import {createRoot} from 'react-dom/client'
  import Markdown, {MarkdownHooks} from '../dist/compat.js'

  window.start = (name) => {
    const host = document.createElement('div')
    const root = createRoot(host)
    const runs = {}
    const highlight = (query) => () => ({children: [block]}) => {
      const [{value}] = block.children
      runs[value] = (runs[value] ?? 0) + 1
      if (value.includes(query)) block.properties.title = query
    }
    const show = (children, query, more) => {
      const props = {children, schedule: 'sync', rehypePlugins: [highlight(query)], ...more}
      flushSync(() => root.render(h(StrictMode, null, h({Markdown, MarkdownHooks}[name], props))))
      return found()
    }
    const found = () => [...host.querySelectorAll('[title]')].map((it) => it.textContent).join()
    return (window.app = {host, show, found, runs, highlight})
  }
`

describe.skipIf(!hasBrowser)('a plugin that closes over a query', () => {
  let browser, page
  beforeAll(async () => {
    const resolveDir = fileURLToPath(new URL('.', import.meta.url))
    const content = await bundle({stdin: {contents, resolveDir}, format: 'iife'})
    browser = await launchBrowser()
    page = await browser.newPage()
    await page.clock.install({time: 0})
    await page.clock.pauseAt(60_000)
    await page.addScriptTag({content})
  })
  afterAll(() => browser?.close())

  const play = (story, name = 'Markdown') => page.evaluate(`(${story})(start('${name}'))`)
  async function later(milliseconds, expected) {
    await page.clock.runFor(milliseconds)
    await expect.poll(() => page.evaluate('app.found()'), {timeout: 20_000}).toBe(expected)
  }

  test.each(['Markdown', 'MarkdownHooks'])(
    'takes effect in %s, and nothing remounts',
    async (name) => {
      const story = ({show, host}) => {
        const first = show('ant\n\nbee', 'a')
        const paragraph = host.querySelector('p')
        return [first, show('ant\n\nbee', 'b'), host.contains(paragraph)]
      }
      expect(await play(story, name)).toEqual(['ant', 'bee', true])
    }
  )

  test('leaves committed blocks alone while text streams, and catches up at the end', async () => {
    const story = ({show, runs}) => {
      let text = 'ant\n\nbee\n\nc'
      show(text, 'a', {streaming: true})
      const before = runs.ant
      for (let chunk = 0; chunk < 30; chunk++)
        show((text += 'c'), chunk < 9 ? 'a' : 'b', {streaming: true})
      return [runs.ant - before, show(`${text}.`, 'b', {streaming: false})]
    }
    expect(await play(story)).toEqual([0, 'bee'])
  })

  test('a query that came with a chunk shows once the text rests', async () => {
    expect(await play(({show}) => [show('ant\n\nbee', 'a'), show('ant\n\nbees', 'b')][1])).toBe(
      'ant'
    )
    await later(1100, 'bees')
  })

  test('a memoised plugin takes effect at once, also with a chunk', async () => {
    const story = ({show, highlight}) => {
      const [a, b] = ['a', 'b'].map((query) => ({rehypePlugins: [highlight(query)]}))
      show('ant\n\nbee', '', a)
      show('ant\n\nbees', '', a)
      return show('ant\n\nbees.', '', b)
    }
    expect(await play(story)).toBe('bees.')
  })

  test('a message that renders for the chunks of another is not redone each time', async () => {
    const story = ({show, runs}) => {
      for (let chunk = 0; chunk < 200; chunk++) show('ant\n\nbee', chunk < 199 ? 'a' : 'b')
      return runs.ant
    }
    expect(await play(story)).toBeLessThan(12)
    await later(600, 'bee')
  })

  test('an old prop is reported once, outside the render', async () => {
    const story = ({show}) => {
      const errors = []
      const more = {escapeHtml: true, onError: ({code}) => errors.push(code)}
      return [show('ant', 'a', more), show('ants', 'a', more), errors]
    }
    expect(await play(story)).toEqual(['ant', 'ants', ['invalid-option']])
  })
})
