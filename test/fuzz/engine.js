// Random markdown against the one-shot parse: `node test/fuzz/engine.js --minutes 10`.
import {deepStrictEqual, ok, strictEqual} from 'node:assert/strict'
import {isDeepStrictEqual} from 'node:util'
import {applyDiffs, createSplitter, createStream, parse} from '@dripmark/core'
import {latex} from '@dripmark/plugins/latex'
import {smiles} from '@dripmark/plugins/smiles'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {frontmatterFromMarkdown} from 'mdast-util-frontmatter'
import {directive} from 'micromark-extension-directive'
import {frontmatter} from 'micromark-extension-frontmatter'
import {checkExact, oracle} from '../support/exact.js'
import {cut, seeded} from '../support/random.js'
import {someOptions, soup, spanSoup} from '../support/soup.js'
import {campaign, pick} from './campaign.js'

export const withExtensions = {
  extensions: [directive(), frontmatter()],
  mdastExtensions: [directiveFromMarkdown(), frontmatterFromMarkdown()]
}
const directives = [
  ':::note',
  ':::',
  '::::a[b]{c}',
  '::leaf[*x*]',
  ':t[a]{b=c}',
  ':t',
  '---',
  '{',
  '}'
]

const ofPlugins = [latex().syntax, smiles().syntax]
const withPlugins = {
  extensions: ofPlugins.flatMap(({extensions}) => extensions),
  mdastExtensions: ofPlugins.flatMap(({mdastExtensions = []}) => mdastExtensions)
}
// prettier-ignore
const pluginSyntax = ['\\begin{itemize}', '\\end{itemize}', '<mol>', '<mol>CCO', '</mol>', '[C@H](', 'C\\[O-]', '| ']
const rawTags = ['<raw>', '</raw>', '<raw a="<">', '<raw/>', '<side-note a="b" />']

const someCuts = (random, text) => cut(text, pick(random, [1, 1, 3, () => 1 + random(24)]))

/** Runs a check, and names its input if it fails. */
const check =
  (extra, run, make = soup) =>
  (seed) => {
    const random = seeded(seed)
    const text = make(random, extra)
    const options = someOptions(random)
    try {
      run(random, text, options)
    } catch (error) {
      error.stack = `${JSON.stringify(text)} ${JSON.stringify(options)}\n${error.stack}`
      throw error
    }
  }

/** micromark's development build refuses a few texts, such as a checkbox on a lazy line. */
function expect(text, options) {
  try {
    return oracle(text, options)
  } catch (error) {
    if (error.name !== 'Assertion') throw error
  }
}

function exact(random, text, options) {
  const expected = expect(text, options)
  if (expected) checkExact(someCuts(random, text), options, {expected})
}

export const checks = {
  exact: check([], exact),

  spans: check([], exact, spanSoup),

  extensions: check(directives, (random, text, options) =>
    exact(random, text, {...options, ...withExtensions})
  ),

  plugins: check(pluginSyntax, (random, text, options) =>
    exact(random, text, {...options, ...withPlugins})
  ),

  tags: check(rawTags, (random, text, options) =>
    exact(random, text, {...options, rawTags: ['raw']})
  ),

  edits: check([], (random, text, options) => {
    const stream = createStream(options)
    let replayed = []
    stream.subscribe(
      (diffs) => (replayed = applyDiffs(replayed, JSON.parse(JSON.stringify(diffs))))
    )
    for (let edit = 0; edit < 4; edit++) {
      const at = random(text.length + 1)
      const rest = random(2) ? text.slice(at + random(8)) : ''
      text = text.slice(0, at) + soup(random).slice(0, random(40)) + rest
      if (!expect(text, options)) return
      stream.setText(text)
      if (random(4) === 0) stream.flush()
      deepStrictEqual(replayed, stream.blocks)
    }
    stream.flush()
    deepStrictEqual(stream.blocks, parse(text, options))
  }),

  limits: check([], (random, text, options) => {
    const limits = {maxDepth: 1 + random(3), maxSpans: 1 + random(4), maxLength: 1 + random(400)}
    if (!expect(text, options)) return
    let passed = false
    const onError = () => (passed = true)
    const stream = createStream({...options, limits: {...limits, overflow: 'text'}, onError})
    let replayed = []
    for (const chunk of someCuts(random, text))
      replayed = applyDiffs(replayed, stream.feedChunk(chunk))
    deepStrictEqual(applyDiffs(replayed, stream.flush()), stream.blocks)
    ok(stream.blocks.every(({committed}) => committed))
    // Past a limit, the blocks are those of some start of the text, and the rest of it is the last one.
    const nodes = stream.blocks.map(({node}) => node)
    const start = stream.blocks.at(-1)?.start ?? 0
    if (isDeepStrictEqual(nodes, oracle(text, options))) return
    ok(passed, 'only a limit, which is reported, makes a result differ')
    const rest = {type: 'paragraph', children: [{type: 'text', value: text.slice(start)}]}
    // The message does not end there, so nothing was cut off.
    const chat = {...options.chat, cutOff: false}
    deepStrictEqual(nodes, [...oracle(text.slice(0, start), {...options, chat}), rest])
  }),

  blockLimits: check([], (random, text, options) => {
    const limits = {maxDepth: 1 + random(3), maxSpans: 1 + random(4), overflow: 'block'}
    if (!expect(text, options)) return
    let passed = false
    const stream = createStream({...options, limits, onError: () => (passed = true)})
    const diffs = [...someCuts(random, text).flatMap(stream.feedChunk), ...stream.flush()]
    const {blocks} = stream
    deepStrictEqual(applyDiffs([], diffs), blocks)
    ok(blocks.every(({committed, start}, at) => committed && start > (blocks[at - 1]?.start ?? -1)))
    if (!passed) deepStrictEqual(blocks, parse(text, options))
  }),

  splitter: check([], (random, text, options) => {
    if (!expect(text, options)) return
    const splitter = createSplitter(options)
    const pieces = someCuts(random, text).flatMap((chunk) => splitter.feedChunk(chunk))
    ok(pieces.every((piece) => piece !== '' && piece.isWellFormed()))
    strictEqual([...pieces, ...splitter.flush()].join(''), text)
  })
}

await campaign(import.meta.url, checks)
