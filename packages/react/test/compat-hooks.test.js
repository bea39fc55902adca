// MarkdownHooks in Chromium, beside react-markdown's. The build is minified, so plugins have no names.
import {fileURLToPath} from 'node:url'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {hasBrowser, launchBrowser} from '../../../test/support/browser.js'
import {bundle} from '../../../test/support/bundle.js'

const contents = `
  import {Component, createElement as h, StrictMode} from 'react'
  import {flushSync} from 'react-dom'
  import {createRoot} from 'react-dom/client'
  import * as theirs from 'react-markdown'
  import rehypeRaw from 'rehype-raw'
  import * as ours from '../dist/compat.js'

  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({error})
    render = () => this.state.error?.message ?? this.props.children
  }

  window.start = (side) => {
    const host = document.createElement('div')
    const root = createRoot(host)
    const gate = Promise.withResolvers()
    const look = async () => {
      for (let turn = 0; turn < 4; turn++) await new Promise(requestAnimationFrame)
      return host.innerHTML.replace(/<div class="dripmark"[^>]*>(.*)<\\/div>$/s, '$1').replace(/ dir="auto"/g, '')
    }
    const show = (props) => {
      const message = h({ours, theirs}[side].MarkdownHooks, props)
      flushSync(() => root.render(h(StrictMode, null, h(Boundary, null, message))))
      return look()
    }
    const waiting = () => async (tree) => {
      await gate.promise
      tree.children[0].children[0].value += '!'
    }
    return {show, look, gate, waiting, rehypeRaw, host}
  }
`

describe.skipIf(!hasBrowser)('MarkdownHooks', () => {
  let browser, page
  beforeAll(async () => {
    const resolveDir = fileURLToPath(new URL('.', import.meta.url))
    const content = await bundle({stdin: {contents, resolveDir}, production: true, format: 'iife'})
    browser = await launchBrowser()
    page = await browser.newPage()
    await page.addScriptTag({content})
  })
  afterAll(() => browser?.close())

  const play = (side, story) => page.evaluate(`(${story})(start('${side}'))`)

  test.each([
    [
      'shows the fallback until the plugins of both kinds have finished',
      async ({show, look, gate, waiting}) => [
        await show({
          children: 'a\n\nb',
          fallback: 'Wait',
          remarkPlugins: [() => waiting()],
          rehypePlugins: [waiting]
        }),
        (await look(gate.resolve())).split('\n')[0]
      ],
      ['Wait', '<p>a!!</p>']
    ],
    [
      'shows nothing with no fallback, and then the latest text',
      async ({show, look, gate, waiting}) => [
        await show({children: 'a', rehypePlugins: [waiting]}),
        await show({children: 'b', rehypePlugins: [waiting]}),
        await look(gate.resolve()),
        await show({children: 'bc', rehypePlugins: [waiting]})
      ],
      ['', '', '<p>b!</p>', '<p>bc!</p>']
    ],
    [
      'hands a rejection to the error boundary',
      async ({show, look, gate, waiting}) => [
        await show({children: 'a', rehypePlugins: [waiting]}),
        await look(gate.reject(new Error('No luck')))
      ],
      ['', 'No luck']
    ],
    [
      'and an error that comes after the message has shown',
      async ({show}) => {
        const picky = () => async (tree) => JSON.parse(tree.children[0].children[0].value) && tree
        const first = await show({children: '1', rehypePlugins: [picky]})
        return [first, /JSON/.test(await show({children: '1 2', rehypePlugins: [picky]}))]
      },
      ['<p>1</p>', true]
    ],
    [
      'and one that is thrown at once',
      ({show}) =>
        show({
          children: 'a',
          remarkPlugins: [
            () => () => {
              throw new Error('No luck')
            }
          ]
        }),
      'No luck'
    ],
    [
      'knows rehype-raw without its name',
      async ({show, rehypeRaw}) => [
        /raw/i.test(rehypeRaw.name),
        await show({children: '<section>\n*a*\n</section>', rehypePlugins: [rehypeRaw]})
      ],
      [false, '<section>\n*a*\n</section>']
    ]
  ])('as react-markdown: %s', async (_, story, expected) => {
    expect(await play('theirs', story)).toEqual(expected)
    expect(await play('ours', story)).toEqual(expected)
  })

  test('with onError, the block stays as text', async () => {
    const story = async ({show, look, gate, waiting}) => {
      const errors = []
      await show({
        children: '*a*',
        rehypePlugins: [waiting],
        onError: (it) => errors.push(it.message)
      })
      return [await look(gate.reject(new Error('No luck'))), errors]
    }
    expect(await play('ours', story)).toEqual(['<p class="dripmark-plain">a</p>', ['No luck']])
  })

  test('while text streams, the fallback does not come back and nothing remounts', async () => {
    const story = async ({show, look, gate, waiting, host}) => {
      const props = {fallback: 'Wait', streaming: true, rehypePlugins: [waiting]}
      await show({...props, children: 'One'})
      await look(gate.resolve())
      const first = host.querySelector('p')
      return [await show({...props, children: 'One\n\nTwo'}), host.contains(first)]
    }
    expect(await play('ours', story)).toEqual(['<p>One!</p>\n<p>Two!</p>', true])
  })
})
