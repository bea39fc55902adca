import {createStream} from '@dripmark/core'
import {toHtml} from '@dripmark/render'
import {expect, test, vi} from 'vitest'

const arabic = 'هو أداة لتشغيل التطبيقات داخل حاويات معزولة'
const english = 'is a tool that runs applications in containers'
const directions = (input) =>
  [...toHtml(input).matchAll(/<(\w+)[^>]* dir="(\w+)"/g)]
    .map(([, tag, dir]) => `${tag} ${dir}`)
    .join(', ')

test.each([
  [`Docker ${arabic}`, 'p rtl'],
  [`# Docker ${arabic}`, 'h1 rtl'],
  [`שלום ${english}`, 'p ltr'],
  // Where the first letter is right, the browser is left to it.
  [`${arabic} Docker`, 'p auto'],
  [`Docker ${english} שלום`, 'p auto'],
  ['123', 'p auto'],
  ['`docker compose up --detach --build` يعمل', 'p rtl'],
  ['$\\operatorname{softmax}(x)$ دالة', 'p rtl'],
  ['https://example.com/a/long/path انظر', 'p rtl'],
  [`- Docker\n- ${arabic}\n  - Podman`, 'ul rtl'],
  [`> [!NOTE]\n> ${arabic}`, 'blockquote rtl'],
  [`> ${arabic}\n>\n> Short one\n>\n> Docker ${arabic}`, 'blockquote rtl, p ltr, p rtl'],
  [`<think>\n${english} ${english}\n\n- ${arabic}\n</think>`, 'details auto, ul rtl'],
  [`<think>\n${arabic}\n\n~~~\ncode\n~~~\n</think>`, 'details rtl, pre ltr'],
  [`a[^1]\n\n[^1]: ${arabic}`, 'p auto, section rtl']
])('%j', (text, expected) => expect(directions(text)).toBe(expected))

/** Each direction that the first block shows, with the length of the text at which it came. */
function turns(text) {
  const stream = createStream()
  const seen = []
  for (const [at, unit] of text.split('').entries()) {
    stream.feedChunk(unit)
    const now = directions(stream.blocks).split(',')[0]
    if (now && now !== seen.at(-1)?.[0]) seen.push([now, at])
  }
  stream.flush()
  expect(directions(stream.blocks)).toBe(directions(text))
  return seen
}

test.each([
  [`Docker ${arabic} Kubernetes Engine ${arabic}`, ['p auto', 'p rtl']],
  [`هو Kubernetes ${arabic}`, ['p auto']],
  [`שלום ${english} שלום שלום`, ['p auto', 'p ltr']],
  [`- Python: ${arabic}\n- JavaScript and TypeScript`, ['ul auto', 'ul rtl']],
  [`${english} ${english} ${english} ${arabic} ${arabic}`, ['p auto']]
])('turns early or never while %j streams', (text, expected) => {
  const seen = turns(text)
  expect(seen.map(([direction]) => direction)).toEqual(expected)
  expect(seen.at(-1)[1]).toBeLessThan(40)
})

test.each(['word ', '12 '])('reads only the start of an open block of %j', (unit) => {
  const node = {type: 'paragraph', children: [{type: 'text', value: unit.repeat(20_000)}]}
  const read = (committed) => {
    const spy = vi.spyOn(String.prototype, 'matchAll')
    toHtml([{key: 'a', node, start: 0, end: 1, committed}])
    const {length} = spy.mock.contexts.join('')
    spy.mockRestore()
    return length
  }
  expect(read(false)).toBeGreaterThan(0)
  expect(read(false)).toBeLessThanOrEqual(1000)
  expect(read(true)).toBe(0)
})
