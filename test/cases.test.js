// Faults that users of other renderers reported. The expected values are model-labelled.
import {readFileSync} from 'node:fs'
import {createStream} from '@dripmark/core'
import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {checkExact} from './support/exact.js'

const cases = ['cases.json', 'cases-meaning.json', 'cases-harm.json'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'))
)

const entities = {lt: '<', gt: '>', amp: '&', quot: '"'}
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(
      /&(?:#x(\w+)|(\w+));/g,
      (_, hex, name) => entities[name] ?? String.fromCodePoint(parseInt(hex, 16))
    )
const visible = (html) => textOf(html.replace(/<code class="language-math[^>]*>.*?<\/code>/gs, ''))
const formulas = (node) =>
  node.type === 'math' || node.type === 'inlineMath'
    ? node.value
    : (node.children?.flatMap(formulas) ?? [])

test.each(cases)('$id', ({input, options, render, final, ...before}) => {
  const stream = createStream(options)
  const frame = () =>
    toHtml(stream.blocks, render).replace(
      / (?:dir|rel|target|id|loading|decoding|referrerpolicy)="[^"]*"/g,
      ''
    )

  for (const unit of input.split('')) {
    stream.feedChunk(unit)
    const html = frame()
    for (const part of before.never_visible ?? []) expect(visible(html)).not.toContain(part)
    for (const part of before.never_html ?? []) expect(html).not.toContain(part)
  }
  for (const part of before.visible_before_flush ?? []) expect(visible(frame())).toContain(part)

  stream.flush()
  const html = frame()
  for (const part of final.html_has ?? []) expect(html).toContain(part)
  for (const part of final.html_lacks ?? []) expect(html).not.toContain(part)
  for (const part of final.text_has ?? []) expect(textOf(html)).toContain(part)
  for (const part of final.text_lacks ?? []) expect(visible(html)).not.toContain(part)
  if (final.math) expect(stream.blocks.flatMap(({node}) => formulas(node))).toEqual(final.math)
  checkExact(input.split(''), options)
})
