import {describe, expect, test, vi} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {applyDiffs, createStream, createTransformStream, DripmarkError, parse} from '../src/index'
import {outline} from './outline.js'

function feed(chunks, options) {
  const stream = createStream(options)
  for (const chunk of chunks) stream.feedChunk(chunk)
  stream.flush()
  return stream
}

function thrown(action) {
  try {
    action()
  } catch (error) {
    expect(error).toBeInstanceOf(DripmarkError)
    return error
  }
  throw new Error('Nothing was thrown')
}

describe('blocks', () => {
  test('have the offsets of their source, and keys from those', () => {
    const text = '# A\n\n  b\nc\n\n- d\n\n  e\n\n[f]: g\n***\n<think>h</think> i'
    const blocks = parse(text)
    expect(blocks.map(({start, end}) => text.slice(start, end))).toEqual([
      '# A',
      'b\nc',
      '- d\n\n  e',
      '[f]: g',
      '***',
      '<think>h</think>',
      'i'
    ])
    expect(blocks.map(({key}) => key)).toEqual(blocks.map(({start}) => String(start)))
  })

  test.each([
    ['a heading', '# a', '\n'],
    ['a paragraph', 'a\n', '\n'],
    ['a fence', '```\na\n```', '\n'],
    ['display math', '\\[\na\n\\]', '\n'],
    ['a list', '- a\n\n', 'b'],
    ['a table', '|a|\n|-|\n', '\n'],
    ['a quote', '> a\n', '\n'],
    ['a container', '<think>a</think', '>']
  ])('%s commits at the first character that rules out a change', (_, before, last) => {
    const stream = createStream()
    stream.feedChunk(before)
    expect(stream.blocks[0].committed).toBe(false)
    stream.feedChunk(last)
    expect(stream.blocks[0].committed).toBe(true)
  })

  test('are the same array until something changes, and never change afterwards', () => {
    const stream = createStream()
    stream.feedChunk('- a\n- b')
    const before = stream.blocks
    const copy = structuredClone(before)
    expect([stream.feedChunk(''), stream.feedChunk(' ')]).toEqual([[], []])
    expect(stream.blocks).toBe(before)
    stream.feedChunk('c\n- d')
    expect(before).toEqual(copy)
    expect(stream.blocks[0].node.children[0]).toBe(before[0].node.children[0])
    expect(stream.blocks[0].end).toBe(13)
  })

  test('keep what did not change, down to the spans of the open paragraph', () => {
    const stream = createStream()
    stream.feedChunk('| a | b |\n|-|-|\n| c | *d* e')
    const [head, row] = stream.blocks[0].node.children
    stream.feedChunk(' **f** |\n')
    stream.flush()
    const [headAfter, rowAfter] = stream.blocks[0].node.children
    expect(headAfter).toBe(head)
    expect(rowAfter.children[0]).toBe(row.children[0])
    expect(rowAfter.children[1].children[0]).toBe(row.children[1].children[0])
  })
})

describe('input', () => {
  const text = '\ufeff# Café 🍵\r\n\r\n绿茶\r\nline\r\rend'

  test('may be cut inside a character or a CRLF', () => {
    const expected = parse(text)
    expect(outline(expected)).toBe('heading(Café 🍵)paragraph(绿茶\r\nline)paragraph(end)')
    expect(feed(text.split('')).blocks).toEqual(expected)
    expect(feed(cut(new TextEncoder().encode(text), 1)).blocks).toEqual(expected)
  })

  test('never shows half a character', () => {
    const stream = createStream()
    stream.feedChunk('a\ud83c')
    expect(outline(stream.blocks)).toBe('paragraph(a)')
  })

  test('that breaks off inside a character ends in U+FFFD, in order', () => {
    expect(outline(feed([new Uint8Array([97, 0xe7]), 'b', new Uint8Array([0xe7])]).blocks)).toBe(
      'paragraph(a\ufffdb\ufffd)'
    )
  })

  test('can come through a TransformStream', async () => {
    let blocks = []
    const diffs = ReadableStream.from(cut(text, 2)).pipeThrough(createTransformStream())
    for await (const list of diffs) blocks = applyDiffs(blocks, list)
    expect(blocks).toEqual(parse(text))
  })
})

describe('setText', () => {
  test('with a longer text gives the diffs of feedChunk', () => {
    const [fed, set] = [createStream(), createStream()]
    let text = ''
    for (const chunk of cut('# a\r\n\r\n- **b** 🍵 c\n- d', 1)) {
      expect(set.setText((text += chunk))).toEqual(fed.feedChunk(chunk))
    }
  })

  test('with an edit keeps the blocks before it', () => {
    const stream = createStream()
    stream.setText('one\n\ntwo\n\nthree\n\nfour')
    const [one, two] = stream.blocks
    stream.setText('one\n\ntwo\n\n# 3')
    expect(outline(stream.blocks)).toBe('paragraph(one)paragraph(two)heading(3)')
    expect(stream.blocks[0]).toBe(one)
    expect(stream.blocks[1]).toBe(two)
    expect(stream.blocks[2].committed).toBe(false)
  })

  test('that removes a definition takes its links back', () => {
    const stream = createStream()
    stream.setText('[a]\n\n[a]: /u\n\n')
    stream.setText('[a]\n\n')
    expect(outline(stream.blocks)).toBe('paragraph([a])')
  })

  test('after flush reopens the stream, unless the text is the same', () => {
    const stream = feed(['a\n\nb'])
    const [first] = stream.blocks
    expect([stream.setText('a\n\nb'), stream.done]).toEqual([[], true])
    stream.setText('a\n\nb c')
    expect(stream.done).toBe(false)
    expect(stream.blocks[0]).toBe(first)
    expect(outline(stream.blocks)).toBe('paragraph(a)paragraph(b c)')
  })
})

describe('listeners', () => {
  test('hear the diffs, and the end even if it has none', () => {
    const stream = createStream()
    const heard = []
    stream.subscribe((diffs) => heard.push([diffs, stream.done]))
    const diffs = stream.feedChunk('# a\n')
    expect([stream.flush(), stream.flush()]).toEqual([[], []])
    expect(heard).toEqual([
      [diffs, false],
      [[], true]
    ])
  })

  test('that throw disturb neither the stream nor the others', () => {
    const [onError, other, error] = [vi.fn(), vi.fn(), new Error('mine')]
    const stream = createStream({onError})
    const unsubscribe = stream.subscribe(() => {
      throw error
    })
    stream.subscribe(other)
    stream.feedChunk('a')
    unsubscribe()
    stream.feedChunk('b')
    expect(onError.mock.calls).toEqual([[error]])
    expect(other).toHaveBeenCalledTimes(2)
    expect(outline(stream.blocks)).toBe('paragraph(ab)')
  })

  test('that feed the stream do not reorder what others hear', () => {
    const stream = createStream()
    let replayed = []
    const stop = stream.subscribe(() => (stop(), stream.feedChunk('b')))
    stream.subscribe((diffs) => (replayed = applyDiffs(replayed, diffs)))
    stream.feedChunk('a')
    expect(outline(replayed)).toBe('paragraph(ab)')
  })
})

test('streams share no definitions', () => {
  const [first, second] = [createStream(), createStream()]
  first.feedChunk('[a]: /u\n\n[^b]: c\n\n')
  second.feedChunk('[a] [^b]\n\n')
  expect(outline(second.blocks)).toBe('paragraph([a] [^b])')
})

describe('errors', () => {
  test.each([[undefined], [null], [5], [{}], [new ArrayBuffer(1)], [['a']]])(
    'a chunk of %o',
    (chunk) => {
      const stream = createStream()
      stream.feedChunk('a')
      expect(thrown(() => stream.feedChunk(chunk))).toMatchObject({
        code: 'invalid-chunk',
        message: expect.stringContaining('a string or a Uint8Array')
      })
      expect(thrown(() => stream.setText(chunk)).code).toBe('invalid-chunk')
      stream.feedChunk('b')
      expect(outline(stream.blocks)).toBe('paragraph(ab)')
    }
  )

  test('a chunk after flush', () => {
    expect(thrown(() => feed(['a']).feedChunk('b')).code).toBe('stream-done')
  })

  test.each([
    [{dialect: 'github'}, /`dialect` cannot be "github".*'chat', 'gfm', 'commonmark'/],
    [{pending: true}, /`pending` cannot be true.*'preview', 'hold'/],
    [{chat: {callout: false}}, /`chat` cannot be "callout".*'callouts'/],
    [{tags: ['<a>']}, /`tags`.*without brackets/],
    [{extensions: [() => {}]}, /`extensions` cannot be a function.*call the function/],
    [{limits: {maxDepth: 0}}, /`limits.maxDepth` cannot be 0/],
    [null, /`options` cannot be null/]
  ])('the options %o', (options, message) => {
    expect(thrown(() => createStream(options))).toMatchObject({
      code: 'invalid-option',
      message: expect.stringMatching(message)
    })
  })

  test.each([
    [{op: 'text', key: '9', path: [], text: 'a'}, 'no such block'],
    [{op: 'text', key: '0', path: [4], text: 'a'}, 'leads to no node'],
    [{op: 'text', key: '0', path: ['__proto__'], text: 'a'}, 'leads to no node'],
    [{op: 'splice', key: '0', path: [], index: 1, remove: 1, nodes: []}, 'outside the children'],
    [{op: 'move', key: '0'}, 'unknown']
  ])('the diff %o', (diff, reason) => {
    expect(thrown(() => applyDiffs(parse('a'), [diff]))).toMatchObject({
      code: 'invalid-diff',
      message: expect.stringContaining(reason)
    })
  })
})

describe('limits', () => {
  const excesses = [
    ['max-depth', 'maxDepth', `${'> '.repeat(101)}a`],
    ['max-depth', 'maxDepth', `${'*a '.repeat(101)}b${' c*'.repeat(101)}\n\n`],
    ['max-spans', 'maxSpans', '['.repeat(8000)]
  ]

  test.each(excesses)('%s keeps the blocks so far, and the rest as text', (code, option, text) => {
    const stream = createStream()
    const replayed = applyDiffs([], stream.feedChunk('# a\n\n'))
    expect(thrown(() => stream.feedChunk(text))).toMatchObject({
      code,
      message: expect.stringContaining(`limits.${option}`)
    })
    expect(thrown(() => stream.feedChunk('more')).code).toBe(code)
    expect(stream.blocks).toEqual(replayed)
    expect(applyDiffs(replayed, stream.flush())).toEqual(stream.blocks)
    expect(outline(stream.blocks)).toBe(`heading(a)paragraph(${text})`)
  })

  test.each(excesses)("%s with overflow: 'text' is reported once, and goes on", (code, _, text) => {
    const onError = vi.fn()
    const stream = feed(['# a\n\n', text, ' *b*'], {limits: {overflow: 'text'}, onError})
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual([code])
    expect(outline(stream.blocks)).toBe(`heading(a)paragraph(${text} *b*)`)
  })

  test('max-length refuses the chunk that passes it', () => {
    const stream = createStream({limits: {maxLength: 5}})
    stream.feedChunk('*a* b')
    expect(thrown(() => stream.feedChunk('c')).code).toBe('max-length')
    stream.flush()
    expect(stream.blocks).toEqual(parse('*a* b'))
  })

  test('can be raised', () => {
    expect(parse(`${'> '.repeat(150)}a`, {limits: {maxDepth: 200}})[0].node.type).toBe('blockquote')
  })
})

describe('chunks that only extend the last value', () => {
  const text =
    '# A long title\n\nSome plain words, **then bold ones** and `some code` too.\n\n```\nlet a = b + c\n```'

  test('each give one append, and nothing is sent twice or taken back', () => {
    const stream = createStream()
    const diffs = [...text].flatMap((char) => stream.feedChunk(char))
    expect(diffs.filter(({at}) => at !== undefined)).toEqual([])
    expect(applyDiffs([], diffs)).toEqual(stream.blocks)
    expect(stream.blocks.at(-1).node.value).toBe('let a = b + c')
  })

  test('leave a snapshot as it was, and the same one while nothing shows', () => {
    const stream = createStream()
    for (const chunk of ['one', ' two', ' and']) stream.feedChunk(chunk)
    const {blocks} = stream
    expect(stream.feedChunk(' *')).toEqual([])
    expect(stream.blocks).toBe(blocks)
    stream.feedChunk('a* more')
    stream.feedChunk(' text')
    expect(blocks[0].node.children).toEqual([{type: 'text', value: 'one two and'}])
  })
})
