import {expect, test} from 'vitest'

export function cards({run}) {
  test.each(['source', 'text'])('shows a card where a tool ran, fed by %s', async (by) => {
    const result = await run(async (t, by) => {
      const parts = []
      const message = await t.message(by, () => ({
        components: t.components(),
        cards: by === 'text' ? [...parts] : () => parts
      }))
      const shown = () =>
        [...message.root.children].map(
          (child) => child.querySelector('ins')?.title ?? child.textContent
        )
      await message.write('One [moment](/a).')
      parts.push({type: 'tool', id: 'a', offset: 17, name: 'search', state: 'called'})
      await message.write('\n\n## Fo')
      const [early, elements] = [shown(), [...message.root.querySelectorAll('*')]]
      parts.push({type: 'tool', id: 'a', offset: 24, state: 'done'})
      await message.write('und\n\nEnd.', 2)
      await message.end()
      return [early, shown(), elements.every((element) => element.isConnected), t.log]
    }, by)
    expect(result).toEqual([
      ['One moment.', 'search|called', 'Fo'],
      ['One moment.', 'search|done', 'Found', 'End.'],
      true,
      ['mount', 'mount']
    ])
  })

  test('puts cards into a long message and takes them out, and no block moves', async () => {
    const result = await run(async (t) => {
      const props = {text: 'ab\n\n'.repeat(200), components: t.components()}
      const app = await t.place('render', props)
      const blocks = [...app.root.children]
      const places = async (offsets) => {
        await app.update({...props, cards: offsets.map((offset) => ({offset}))})
        const children = [...app.root.children]
        return children.flatMap((child, index) => (child.querySelector('ins') ? index : []))
      }
      const steps = [await places([9999, 0, 1, 256, 257, 257, 512]), await places([])]
      return [...steps, blocks.every((block) => block.isConnected)]
    })
    expect(result).toEqual([[0, 2, 66, 68, 69, 133, 206], [], true])
  })
}
