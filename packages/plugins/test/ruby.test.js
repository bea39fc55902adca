import {toHtml} from '@dripmark/render'
import {expect, test} from 'vitest'
import {ruby} from '../src/ruby/index.ts'
import {framesOf, html, nodesMade, retraction, tidy} from './streaming.js'
import {reasonIn, render} from './support.js'

const above = (base, reading, title = '') =>
  `<ruby${title && ` title="${title}"`}>${base}<rp>(</rp><rt>${reading}</rt><rp>)</rp></ruby>`

test.each([
  ['[東京]{とうきょう}へ', `<p>${above('東京', 'とうきょう')}へ</p>`],
  ['[東京]{とうきょう "Tokyo"}', `<p>${above('東京', 'とうきょう', 'Tokyo')}</p>`],
  ['[東]{とう}[京]{きょう}', `<p>${above('東', 'とう')}${above('京', 'きょう')}</p>`],
  ['JR[線]{せん}', `<p>JR${above('線', 'せん')}</p>`],
  ['[北京]{Běi jīng}', `<p>${above('北京', 'Běi jīng')}</p>`],
  ['the [colonel]{kernel}', `<p>the ${above('colonel', 'kernel')}</p>`],
  ['[**東**京]{とう}', `<p>${above('<strong>東</strong>京', 'とう')}</p>`],
  ['- *[雨]{あめ}*', `<ul><li><em>${above('雨', 'あめ')}</em></li></ul>`],
  ['[雨]{a "1<2"}', `<p>${above('雨', 'a', '1<2')}</p>`],
  ['Cut off: [東京]{とう', `<p>Cut off: ${above('東京', 'とう')}</p>`]
])('%s', (text, expected) => expect(html(text, ruby())).toBe(expected))

test.each([
  '\\sqrt[3]{x} and \\usepackage[utf8]{inputenc}',
  'a[i]{b} [a-z]{2,3} [word]{.class} [word]{lang=en}',
  '[東京]{} [東京] {とうきょう} [東京](/a) [a]{b',
  '`[東京]{とうきょう}` $[a]{b}$'
])('leaves %s alone', (text) => expect(render(text, ruby())).toBe(toHtml(text)))

test('past its limit, it shows as source with the reason', () => {
  expect(reasonIn(render(`[雨]{${'あ'.repeat(201)}}`, ruby()))).toContain('Longer than 200')
})

test.each([
  '[東京]{とうきょう "Tokyo"}と[国際連合本部]{こくさいれんごうほんぶ}。**[雨]{あめ}**だ。\n[雪]{ゆき}',
  'The [colonel]{kernel} came.',
  '| 語 | 訳 |\n| - | - |\n| [雨]{あめ} | rain |\n| [雪]{ゆき} | snow |\n'
])('streams with no syntax showing: %#', (text) => {
  const frames = framesOf(text, ruby())
  expect(frames.filter((frame) => /[[\]{}]/.test(frame))).toEqual([])
  expect(retraction(frames)).toBeUndefined()
  expect(tidy(frames.at(-1))).toBe(html(text, ruby()))
})

test('a long paragraph costs in proportion', () => {
  const cost = (count) => nodesMade('[東京]{とうきょう}へ行く。'.repeat(count), ruby())
  expect(cost(400) / cost(100)).toBeLessThan(4.5)
})
