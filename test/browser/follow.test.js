// The plugin `follow`, as docs/writing-plugins.md prints it.
import {transformSync} from 'esbuild'
import {expect, test} from 'vitest'
import {examples} from '../docs/examples.js'
import {adapters, eachAdapter} from './session.js'

const {code} = examples.find((example) => example.code.includes('export const follow'))
const extra = transformSync(code, {loader: 'ts'}).code

eachAdapter(
  ({run}) => {
    test('follows an answer until the reader scrolls up, and again from its end', async () => {
      const atEnd = await run(async (t) => {
        const message = await t.message('source', {plugins: [t.follow]})
        const box = message.host
        box.style.cssText = 'height: 200px; overflow: auto'
        const grow = async () => {
          await message.write('a\n\n'.repeat(12), 3)
          return box.scrollHeight - box.clientHeight - box.scrollTop < 2
        }
        const steps = [await grow()]
        box.scrollTop -= 40
        steps.push(await grow())
        box.scrollTop = box.scrollHeight
        return [...steps, await grow()]
      })
      expect(atEnd).toEqual([true, false, true])
    })

    test.each(['selection', 'focus'])('pauses while the reader has a %s in it', async (kind) => {
      const moved = await run(async (t, kind) => {
        const message = await t.message('source', {plugins: [t.follow]})
        const box = message.host
        box.style.cssText = 'height: 200px; overflow: auto'
        const grow = async () => {
          const before = box.scrollTop
          await message.write('[a](/b)\n\n'.repeat(12), 9)
          return box.scrollTop > before
        }
        const steps = [await grow()]
        const link = [...box.querySelectorAll('a')].at(-2)
        if (kind === 'focus') link.focus()
        else getSelection().selectAllChildren(link)
        steps.push(await grow())
        link.blur()
        getSelection().removeAllRanges()
        return [...steps, await grow()]
      }, kind)
      expect(moved).toEqual([true, false, true])
    })
  },
  {extra, list: adapters.slice(0, 1)}
)
