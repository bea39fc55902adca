// node test/fuzz/messages.js --minutes 10
import assert from 'node:assert/strict'
import {createSplitter, parse} from '@dripmark/core'
import {cut, seeded} from '../support/random.js'
import {someOptions, soup} from '../support/soup.js'
import {campaign, pick, times} from './campaign.js'

function split(chunks, options, onDraft) {
  const splitter = createSplitter(options)
  const messages = []
  for (const chunk of chunks) {
    messages.push(...splitter.feedChunk(chunk))
    onDraft?.(splitter)
  }
  return [...messages, ...splitter.flush()]
}

/** What holds for any text. Returns the messages, and some of the drafts. */
function splitAndCheck(random, text, options) {
  const about = JSON.stringify({text, ...options})
  const messages = split([text], options)
  const most = pick(random, [1, 6, 200])
  const chunks = cut(text, () => 1 + random(most))
  const drafts = []
  const read = (splitter) =>
    random(chunks.length) < 8 && splitter.draft && drafts.push(splitter.draft)
  assert.deepEqual(split(chunks, options, read), messages, `The chunks matter: ${about}`)
  for (const message of [...messages, ...drafts]) {
    assert.ok(message.length <= options.maxLength, `Too long: ${about}`)
    assert.ok(message.trim() && message.isWellFormed(), `Empty, or half a character: ${about}`)
  }
  const sent = messages.join('')
  let at = 0
  // Only whitespace and the markers of empty quote lines may go.
  for (const character of text.replace(/[\s>]/g, '')) {
    at = sent.indexOf(character, at) + 1
    assert.ok(at > 0, `Text is lost: ${about}`)
  }
  return {messages, drafts}
}

function anyText(seed) {
  const random = seeded(seed)
  const maxLength = pick(random, [2 + random(20), 20 + random(100)])
  const maxBlocks = pick(random, [undefined, 1 + random(8)])
  splitAndCheck(random, soup(random) + soup(random), {...someOptions(random), maxLength, maxBlocks})
}

/** Well-formed markdown, as lines. Each word is different, so that it can be traced. */
function document(random) {
  let count = 0
  const word = () => `w${count++}${pick(random, ['', '', '', 'é', '👩‍👩‍👧', '中文'])}z`
  const words = (most) => times(1 + random(most), word).join(' ')
  const span = () =>
    pick(random, [
      () => words(8) + pick(random, ['', '.', ',']),
      () => words(8),
      () => `**${words(2)}**`,
      () => `\`${words(2)}\``,
      () => `[${words(2)}](/u)`,
      () => `${word()} ${pick(random, ['-', '+', '#', '1.'])} ${word()}`
    ])()
  const line = () => times(1 + random(5), span).join(' ')
  const indented = (lines, first, later) =>
    lines.map((line, index) => (index === 0 ? first + line : line ? later + line : later.trim()))

  const leaves = [
    () => times(1 + random(3), line),
    () => [`## ${words(3)}`],
    () => {
      const marker = pick(random, ['```', '~~~', '````'])
      const code = () => pick(random, ['', '', '  ', '    ', '- ', '# ']) + words(3)
      const lines = times(random(25), () => (random(8) ? code() : ''))
      return [marker + pick(random, ['', 'js']), word(), ...lines, word(), marker]
    },
    () => ['$$', ...times(1 + random(20), () => words(2)), '$$'],
    () => ['| H | I |', '|---|--:|', ...times(1 + random(20), () => `| ${word()} | ${word()} |`)]
  ]
  const containers = [
    (depth) => indented(blocks(depth + 1), '> ', '> '),
    (depth) => {
      const [sign, gap] = [pick(random, ['-', '*', '.', ')']), ' '.repeat(1 + random(3))]
      const start = 1 + random(10)
      return times(1 + random(3), (index) => {
        const marker = (/[.)]/.test(sign) ? start + index : '') + sign + gap
        return indented(
          [line(), ...(random(2) ? ['', ...blocks(depth + 1)] : [])],
          marker,
          ' '.repeat(marker.length)
        )
      }).flat()
    }
  ]
  const block = (depth) => pick(random, depth < 3 && random(3) === 0 ? containers : leaves)(depth)
  const blocks = (depth) =>
    times(1 + random(3), () => ['', ...block(depth)])
      .flat()
      .slice(1)
  return blocks(0).join(pick(random, ['\n', '\n', '\r\n']))
}

/** Each word with what it is part of. Lists are left out: an item's rest is taken out of its list. */
function trace(text, options) {
  const found = []
  const walk = (node, path) => {
    const header = node.type === 'table' ? JSON.stringify([node.align, node.children[0]]) : ''
    const here = /^list/.test(node.type) ? path : `${path}/${node.type}${node.lang ?? header}`
    // In code, a line's indentation counts too.
    const pattern = node.type === 'code' ? /(?:^[ #-]*)?w\d\S*z/gm : /w\d\S*z/g
    for (const [word] of node.value?.matchAll(pattern) ?? []) found.push(`${here}: ${word}`)
    for (const child of node.children ?? []) walk(child, here)
  }
  for (const {node} of parse(text, options)) walk(node, '')
  return found
}

/** The oracle is the parser: read one by one, the messages say what the whole text says. */
function meaning(seed) {
  const random = seeded(seed)
  const text = document(random)
  const options = {dialect: pick(random, ['chat', 'gfm']), maxLength: 120 + random(300)}
  if (random(3) === 0) options.maxBlocks = 10 + random(20)
  const {messages, drafts} = splitAndCheck(random, text, options)
  const found = messages.flatMap((message) => trace(message, options))
  assert.deepEqual(found, trace(text, options))
  for (const message of [...messages, ...drafts]) {
    // A fence that is left open would swallow this.
    const last = parse(`${message}\n\nEnd`, options).at(-1).node
    assert.equal(last.type, 'paragraph', JSON.stringify(message))
  }
}

export const checks = {anyText, meaning}

await campaign(import.meta.url, checks)
