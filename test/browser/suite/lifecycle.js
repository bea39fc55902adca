import {describe, expect, test} from 'vitest'

export function lifecycle({run, adapter}) {
  test.each(['source', 'text'])(
    'draws once per frame, and catches up at once, fed by %s',
    async (by) => {
      const result = await run(async (t, by) => {
        const message = await t.message(by, {schedule: undefined})
        // As in a hidden tab, no frame comes until we say so.
        const real = window.requestAnimationFrame
        const waiting = []
        window.requestAnimationFrame = (callback) => -waiting.push(callback)
        await message.write('word '.repeat(30), 5)
        window.requestAnimationFrame = real
        const hidden = message.root.textContent
        for (const callback of waiting) callback()
        await t.tick()
        const caret = () =>
          getComputedStyle(message.root.firstElementChild, '::after').content !== 'none'
        const shown = [message.root.textContent.trim().length, caret()]
        await message.end()
        return [hidden, waiting.length, shown, caret()]
      }, by)
      // React shows a frame's first change in the render that brings it.
      const first = by === 'text' && adapter.name.startsWith('react') ? 'word' : ''
      expect(result).toEqual([first, 1, [149, true], false])
    }
  )

  test('follows a new source, and lets go of each', async () => {
    const result = await run(async (t) => {
      let listeners = 0
      const counted = (text) => {
        const stream = t.createStream()
        stream.feedChunk(text)
        const subscribe = () => (listeners++, () => listeners--)
        return {blocks: stream.blocks, done: false, subscribe}
      }
      const app = await t.place('render', {source: counted('one')})
      await app.update({source: counted('two')})
      const during = [app.root.textContent, listeners]
      await app.unmount()
      return [...during, listeners]
    })
    expect(result).toEqual(['two', 1, 0])
  })

  describe.skipIf(adapter.name === 'dom')('an async stream', () => {
    test.each([
      ['ends', 'true undefined'],
      ['fails', 'true lost']
    ])('is read once, and keeps its text when it %s', async (how, status) => {
      const result = await run(async (t, how) => {
        async function* chunks() {
          yield 'one **t'
          await t.tick()
          yield new TextEncoder().encode('wo** é')
          if (how === 'fails') throw new Error('lost')
        }
        const {root, host} = await t.place('renderStream', {input: chunks()})
        await t.tick()
        await t.frame()
        return [t.canonical(root.firstElementChild), host.querySelector('output').textContent]
      }, how)
      expect(result).toEqual(['one <strong>two</> é', status])
    })

    test('is cancelled when another takes its place, and on unmount', async () => {
      const steps = await run(async (t) => {
        const endless = (text) =>
          new ReadableStream({
            start: (controller) => controller.enqueue(text),
            cancel: () => void t.log.push(text)
          })
        const app = await t.place('renderStream', {input: endless('one')})
        const state = () => [
          app.root.textContent,
          app.host.querySelector('output').textContent,
          ...t.log
        ]
        const first = state()
        await app.update({input: endless('two')})
        await t.frame()
        const second = state()
        await app.unmount()
        return [first, second, t.log]
      })
      expect(steps).toEqual([
        ['one', 'false undefined'],
        ['two', 'false undefined', 'one'],
        ['one', 'two']
      ])
    })
  })
}
