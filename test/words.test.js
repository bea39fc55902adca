// No word is lost: each word of the source is in the chat rendering, as text or in an attribute.
import {parse} from '@dripmark/core'
import {toHtml} from '@dripmark/render'
import {describe, expect, test} from 'vitest'
import {hasData, readAnswers} from './support/data.js'
import {seeded} from './support/random.js'
import {soup} from './support/soup.js'

/** The syntax that has letters, and whose words need not show. */
const syntax = [
  // Gemma's token with its role, and DeepSeek's marker.
  /<start_of_turn>model|<｜DSML｜[a-z_]*/g,
  // Entities, and the names and attributes of tags.
  /&\w+;|<\/?[a-z][^<>\n]*>/gi,
  // Control tokens with their roles, and markers of reasoning and callouts.
  /<[|｜][\w▁]+[|｜]>(?:assistant|user|system|final|analysis|commentary)?|\[(?:\/?THINK|!\w+)\]/g,
  // The info after a fence.
  /(?:```|~~~).*/g,
  // Definitions of links, notes that nothing refers to, and the labels that refer to either.
  /\[\^[^\]]*\](?::[^]*)?|\[[^\]]*\]:\s*\S*[/.#<:]\S*(?:\s+["'(].*)?|\]\[[^\]]*\]/g,
  // An address that is refused or cut off, and the half of a marker that the message ends in.
  /\]\([^)]*\)?|(?:<[/|]?|\\b|\[\^)[\w|{*]*\s*$/g
]

const decode = (html) =>
  html.replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)))

const wordsOf = (text) => text.match(/\p{L}{2,}/gu) ?? []

function lostWords(text, options) {
  const html = decode(toHtml(parse(text, options)))
  // A marker inside a word splits it in the source, and a tag does so in the HTML.
  const shown = html + html.replace(/<[^>]*>/g, '')
  const source = syntax.reduce((rest, pattern) => rest.replace(pattern, ' '), text)
  return [...new Set(wordsOf(source))].filter((word) => !shown.includes(word))
}

test('the check finds the words that GFM loses', () => {
  const text = '[Ann]: Hello\n\n| a |\n|-|\n| kept | surplus |'
  expect(lostWords(text, {dialect: 'gfm'})).toEqual(['Ann', 'Hello', 'surplus'])
  expect(lostWords(text)).toEqual([])
})

test('random markdown loses no word', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed)
    let count = 0
    // Each word is one of its kind, so that no other can stand in for it.
    const unique = () =>
      `wo${(count++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}rd`
    const text = soup(random, ['§', '§', ' § ']).replace(/§|\bword\b/g, unique)
    expect(lostWords(text), JSON.stringify(text)).toEqual([])
  }
})

describe.skipIf(!hasData)('real answers', () => {
  test('lose no word', () => {
    const answers = [...readAnswers(), ...readAnswers('more-answers.jsonl')]
    const losses = answers.map(({id, text}) => [id, lostWords(text)])
    expect(losses.filter(([, words]) => words.length > 0)).toEqual([])
  })
})
