import {applyDiffs, parse} from '@dripmark/core'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/random.js'
import {toHtml} from '../dist/index.js'
import {createReader, createTextSource} from '../dist/text.js'

const tokenize = () => {
  throw new Error('broken')
}
/** A parser that throws at every `%`. */
const extensions = [{text: {37: {tokenize}}}]

test('a stored text that changes keeps the blocks that the change spares', () => {
  const sourceFor = createTextSource()
  const source = sourceFor({text: '# a\n\nb\n\nc'})
  const before = source.blocks
  expect(sourceFor({text: '# a\n\nb\n\nc d'})).toBe(source)
  expect(source.blocks.map((block, index) => block === before[index])).toEqual([true, true, false])
  expect(source.blocks).toEqual(parse('# a\n\nb\n\nc d'))
})

test('the diffs of a text source add up to its blocks, whatever the parser throws', () => {
  const pieces = ['a ', '*b* ', '\n\n', '\n- c', '%', '\n# d\n']
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed)
    const sourceFor = createTextSource()
    const options = {extensions, onError() {}}
    let text = random(2) ? '' : 'a\n\nb'
    const source = sourceFor({...options, text, streaming: !random(2)})
    let {blocks} = source
    source.subscribe((diffs) => (blocks = applyDiffs(blocks, diffs)))
    for (let step = 0; step < 15; step++) {
      const [before, wasDone] = [text, source.done]
      text = text.slice(0, random(4) ? undefined : random(text.length + 1)) + pieces[random(6)]
      // More text must come before a finished message opens again.
      const streaming = random(3) > 0 && !(wasDone && text === before)
      sourceFor({...options, text, streaming})
      expect([blocks, source.done], `seed ${seed}`).toEqual([source.blocks, !streaming])
      if (streaming) continue
      if (text.includes('%')) expect(toHtml(blocks).split('%')).toHaveLength(text.split('%').length)
      else expect(blocks, `seed ${seed}`).toEqual(parse(text))
    }
  }
})

test('a reader reads on after the parser threw', async () => {
  const errors = []
  async function* chunks() {
    for (const byte of new TextEncoder().encode('*a*\n\nb % c\n\né')) yield Uint8Array.of(byte)
  }
  const reader = createReader(chunks(), {extensions, onError: ({message}) => errors.push(message)})
  reader.retain()
  await expect.poll(() => reader.done).toBe(true)
  expect(toHtml(reader.source.blocks)).toMatch(/<em>a<[^]*b % c[^]*é/)
  expect([errors, reader.error]).toEqual([['broken'], undefined])
})

test('a bad option of the parser still throws, every time', () => {
  const sourceFor = createTextSource()
  for (const streaming of [false, false, true]) {
    expect(() => sourceFor({text: 'a', dialect: 'no', streaming})).toThrow(/dialect/)
  }
})
