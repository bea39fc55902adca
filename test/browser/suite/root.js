// The root element, and what must not reach the host.
import {describe, expect, test} from 'vitest'

export function root({run, adapter}) {
  const isReact = adapter.name.startsWith('react')

  test('passes attributes on to the root, and takes them off', async () => {
    const style = isReact ? {color: 'red'} : 'color: red'
    const steps = await run(async (t, style) => {
      const given = {id: 'a', style, role: 'article', 'aria-busy': false, 'data-turn': 2}
      const app = await t.place('render', {text: 'a', linkTarget: '_blank', ...given})
      const names = () => t.canonical(app.root.parentNode).split('>')[0].replace(' style=""', '')
      const first = names()
      await app.update({text: 'a', 'data-turn': 3})
      return [first, names()]
    }, style)
    expect(steps).toEqual([
      '<div aria-busy="false" class="dripmark" data-turn="2" id="a" role="article" style="color: red;"',
      '<div class="dripmark" data-turn="3"'
    ])
  })

  test.each([false, true])(
    'shows the text when the parser throws (streaming: %s)',
    async (streaming) => {
      const result = await run(async (t, streaming) => {
        const tokenize = () => {
          throw new Error('broken')
        }
        const options = {
          extensions: [{text: {37: {tokenize}}}],
          onError: ({message}) => t.log.push(message)
        }
        const text = '**One**\n\nTwo % three\n\nFour.'
        const app = await t.place('render', {...options, streaming, text: streaming ? '' : text})
        for (let end = 1; streaming && end <= text.length; end++) {
          await app.update({...options, streaming: end < text.length, text: text.slice(0, end)})
        }
        const broken = app.root.textContent
        await app.update({...options, text: '*Mended*'})
        return [broken.replace(/\s+/g, ' '), app.root.querySelector('em').textContent, t.log]
      }, streaming)
      // StrictMode in React 18 makes each component's state twice.
      const twice = adapter.name === 'react 18' && !streaming
      expect(result).toEqual([
        `${streaming ? 'One' : '**One**'} Two % three Four.`,
        'Mended',
        twice ? ['broken', 'broken'] : ['broken']
      ])
    }
  )

  test("passes the parser's options for reasoning on", async () => {
    const folded = await run(async (t) => {
      const shown = async (props) => {
        const {root} = await t.place('render', props)
        return [...root.querySelectorAll('details > p')].map((child) => child.textContent)
      }
      return [
        await shown({text: 'Hmm.\n</think>\n\nYes.', startsInReasoning: true}),
        await shown({text: 'Hmm.', startsInReasoning: true, streaming: true}),
        await shown({text: '<ponder>\nHmm.\n</ponder>\n\nYes.', reasoningTags: ['ponder']})
      ]
    })
    expect(folded).toEqual([['Hmm.'], ['Hmm.'], ['Hmm.']])
  })

  test('keeps the elements of a stored message that an edit spares', async () => {
    const result = await run(async (t) => {
      const props = {text: '[a](/a)\n\n- b\n- **c**', components: t.components()}
      const app = await t.place('render', props)
      const elements = [...app.root.querySelectorAll('*')]
      await app.update({...props, text: `${props.text} d\n- e`, streaming: true})
      await t.frame()
      return [elements.every((element) => element.isConnected), app.root.textContent, t.log]
    })
    expect(result).toEqual([true, 'a\n\nb\nc d\ne\n', ['mount']])
  })

  describe.runIf(isReact)('React', () => {
    test.each(['sync', 'frame'])('renders once for each update (%s)', async (schedule) => {
      const result = await run(async (t, schedule) => {
        const app = await t.place('render', {text: '', streaming: true, schedule})
        const seen = []
        for (const text of ['a', 'a b', 'x', 'x y']) {
          t.commits.count = 0
          await app.update({text, streaming: text !== 'x y', schedule})
          await t.frame()
          await t.frame()
          seen.push(`${t.commits.count} ${app.root.textContent}`)
        }
        return seen
      }, schedule)
      expect(result).toEqual(['1 a', '1 a b', '1 x', '1 x y'])
    })

    test('shows nothing of a render that it drops', async () => {
      const result = await run(async (t) => {
        const plugins = [
          {name: 'late', math: (_, context) => void (context.state ??= context.refresh() ?? true)}
        ]
        const app = await t.place('renderSuspending', {text: 'One', streaming: true, plugins})
        await app.update({text: 'Other $x$', plugins, suspends: true})
        await t.frame()
        await t.frame()
        const during = app.root.textContent
        await app.update({text: 'One two', streaming: true, plugins})
        return [during, app.root.textContent]
      })
      expect(result).toEqual(['One', 'One two'])
    })
  })
}
