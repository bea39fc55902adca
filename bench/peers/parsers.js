// Each parser as its README drives it, with GFM and math on. `start()` gives one message's `write`
// and `end`, and `whole(text)` parses a finished message. All of them keep a tree up to date.
import {createStream, parse} from '@dripmark/core'
import {createIncremarkParser} from '@incremark/core'
import {MicromarkAstBuilder} from '@incremark/core/engines/micromark'
import {createMarkdownExit} from 'markdown-exit'
import {MarkdownParser} from 'markdown-parser'
import {parser as toAst} from 'markdown-to-jsx/html'
import {getMarkdown, parseMarkdownToStructure} from 'stream-markdown-parser'
import {parser, parser_end, parser_write} from 'streaming-markdown'

const dripmark = {
  start() {
    const stream = createStream()
    // The peers hand over their tree with each chunk, so the snapshot is read each time too.
    return {
      write: (chunk) => (stream.feedChunk(chunk), stream.blocks),
      end: () => (stream.flush(), stream.blocks)
    }
  },
  whole: (text) => parse(text)
}

function incremark(options) {
  const shared = createIncremarkParser({gfm: true, math: true, ...options})
  return {
    start() {
      shared.reset()
      return {write: (chunk) => shared.append(chunk), end: () => shared.finalize().ast}
    },
    whole: (text) => shared.render(text).ast
  }
}

/** For a parser that is given the whole text so far on each call. */
const again = (open, whole = open) => ({
  start() {
    let text = ''
    return {write: (chunk) => open((text += chunk)), end: () => whole(text)}
  },
  whole
})

// Its README asks for one instance for all messages.
const md = getMarkdown()
const streamMarkdownParser = again(
  (text) => parseMarkdownToStructure(text, md),
  (text) => parseMarkdownToStructure(text, md, {final: true})
)

const exit = createMarkdownExit({linkify: true})

// It gives only finished blocks, unless the open one is asked for.
const markdownParser = {
  start() {
    const state = new MarkdownParser()
    return {
      write: (chunk) => (state.parse(chunk, {stream: true}), state.experimental_openNode),
      end: () => (state.parse(''), state.nodes)
    }
  },
  whole: (text) => new MarkdownParser().parse(text)
}

// It has no tree of its own. This is the least that a renderer for it can do.
const treeBuilder = {
  add_token(open, type) {
    const node = {type, children: []}
    open.at(-1).children.push(node)
    open.push(node)
  },
  end_token: (open) => open.length > 1 && open.pop(),
  add_text: (open, text) => open.at(-1).children.push(text),
  set_attr: (open, name, value) => (open.at(-1)[name] = value)
}
const streamingMarkdown = {
  start() {
    const tree = {children: []}
    const state = parser({...treeBuilder, data: [tree]})
    return {write: (chunk) => parser_write(state, chunk), end: () => (parser_end(state), tree)}
  },
  whole(text) {
    const message = streamingMarkdown.start()
    message.write(text)
    return message.end()
  }
}

export const parsers = {
  dripmark,
  'incremark (marked)': incremark({}),
  'incremark (micromark)': incremark({astBuilder: MicromarkAstBuilder}),
  'markdown-exit': again((text) => exit.parse(text, {})),
  'markdown-parser': markdownParser,
  'markdown-to-jsx': again(
    (text) => toAst(text, {optimizeForStreaming: true}),
    (text) => toAst(text)
  ),
  'stream-markdown-parser': streamMarkdownParser,
  'streaming-markdown': streamingMarkdown
}
