// The rule for CJK emphasis follows micromark-extension-cjk-friendly, without its tables.
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import {gfmStrikethroughCjkFriendly} from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/random.js'
import {parse} from '../src/index'
import {outline} from './outline'

const library = {
  extensions: [cjkFriendlyExtension(), gfmStrikethroughCjkFriendly({singleTilde: false})],
  mdastExtensions: [gfmFromMarkdown()]
}
const chat = {cutOff: false, dunderNames: false, looseBold: false, starsInSums: false}

function expectSame(text) {
  expect(outline(parse(text, {chat})), text).toBe(outline(fromMarkdown(text, library).children))
}

test('every punctuation mark and symbol counts as it does there', () => {
  const marks = Array.from({length: 0x20000 - 0xa1}, (_, index) =>
    String.fromCodePoint(0xa1 + index)
  )
  const texts = marks.filter((char) => /[\p{P}\p{S}]/u.test(char)).map((char) => `a**${char}b**c`)
  const differ = texts.filter(
    (text) => outline(parse(text, {chat})) !== outline(fromMarkdown(text, library).children)
  )
  expect(differ).toEqual([])
})

test('random runs among CJK pair as they do there', () => {
  const parts = [
    ...'a 中あ한ｶ，「」."(é😀𠮷',
    '葛\u{e0100}',
    '神\ufe00',
    '**',
    '**',
    '*',
    '_',
    '__',
    '~~'
  ]
  for (let seed = 0; seed < 3000; seed++) {
    const random = seeded(seed)
    expectSame(
      `a${Array.from({length: 2 + random(9)}, () => parts[random(parts.length)]).join('')}a`
    )
  }
})
