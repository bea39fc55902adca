/* eslint-disable no-control-regex */
import {readdirSync, readFileSync} from 'node:fs'
import {createStream} from '@dripmark/core'
import {mount, toAnsi} from '@dripmark/terminal'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {cut, seeded} from '../../../test/support/random.js'
import {drawn, Emulator, history, open, wordsOf} from './emulator.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

const folder = new URL('../../../samples/', import.meta.url)
const times = (count, unit, separator = '') =>
  Array.from({length: count}, (_, n) => unit(n)).join(separator)
const words = (count, name = 'word') => times(count, (n) => `${name}${n}`, ' ')

/** Each is taller than a screen of 10 rows. */
const tall = {
  paragraph: times(60, (n) => `word${n} **bold${n}** $x^y$`, ' '),
  'bold paragraph': `**${words(150)}**`,
  CJK: times(40, (n) => `第${n}句话**很长**，🙂没有空格。`),
  list: times(30, (n) => `${n + 1}. step${n} ${words(n % 9, `of${n}x`)}\n   - sub${n}\n`),
  'list that turns loose': `${times(30, (n) => `- item${n}\n`)}\n- last\n\n  more`,
  fence: `\`\`\`js\n${times(30, (n) => `\tline${n} ${words(n % 12, `of${n}x`)}\n\n`)}\`\`\`\n\nafter`,
  'line of code': `\`\`\`\n${times(150, (n) => `宽${n},`)}\nnext\n\`\`\``,
  reasoning: `<think>\n${times(15, (n) => `Step${n} is fine.\n\n`)}</think>\n\nSo.`,
  formula: `$$\\begin{aligned}${times(25, (n) => `x &= ${n}`, '\\\\\n')}\\end{aligned}$$\n\nafter`
}
const tables = {
  'widening table': `| a | b |\n|-|-|\n${times(30, (n) => `| r${n}${'x'.repeat(n / 2)} | ${words(n % 7, `c${n}x`)} |\n`)}`,
  'tall row': `| a | b |\n|-|-|\n| ${words(60, 'left')} | ${words(60, 'right')} |\n| c | d |`
}

describe('the screen ends as toAnsi draws it', () => {
  test.each(Object.entries(tall))('%s', async (_, text) => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text)
    stream.flush()
    expect(await terminal.lines()).toEqual(await drawn(text, 40))
  })

  test.each([
    '1. Not a fence```\n  after all',
    '- It costs 5$\n| a | b |\n- next',
    '    indented code\n    \n\n<think>\n\nSo.'
  ])('%j, whose preview is corrected', async (text) => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text, 1)
    stream.flush()
    expect(await terminal.lines()).toEqual(await drawn(text, 40))
  })

  test.each(readdirSync(folder))('%s', async (name) => {
    // Notes are defined too late for a screen of this size.
    const text = readFileSync(new URL(name, folder), 'utf8').replace(/^\[.*\]:.*/gm, '')
    const {terminal, stream, feed} = open(80, 24)
    feed(text, 11)
    stream.flush()
    expect(await terminal.lines()).toEqual(await drawn(text, 80))
  })
})

test('after each chunk the screen shows the text so far', async () => {
  const {terminal, feed} = open(20, 6)
  const text = 'One **two** three four five six seven\n\n- eight\n- nine ten eleven twelve'
  for (const [at, word] of text.split(' ').entries()) {
    feed(at > 0 ? ` ${word}` : word)
    const sofar = text
      .split(' ')
      .slice(0, at + 1)
      .join(' ')
    if (!word.endsWith('-')) expect(await terminal.lines()).toEqual(await drawn(sofar, 20))
  }
})

describe('no word is lost or doubled', () => {
  const counted = (lines) => wordsOf(lines).filter((word) => word.length > 1 && /\d/.test(word))

  test.each(Object.entries(tables))('in a %s', async (_, text) => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text)
    stream.flush()
    expect(wordsOf(await terminal.lines())).toEqual(wordsOf([...history, text]))
  })

  test.each([
    ['a span proves literal', `*${words(150)}\n\nafter1`],
    [
      'a late link changes a paragraph',
      `${times(40, (n) => `[see${n}][r] and${n}`, ' ')}\n\n[r]: /u`
    ],
    ['a paragraph ends in a table', `${words(100)}\n| head1 | head2 |\n|-|-|\n| cell1 | cell2 |`],
    ['a table proves to be text', `${words(100)}\n| head1 | head2 |\nmore1 text1`]
  ])('when %s', async (_, text) => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text)
    stream.flush()
    expect(counted(await terminal.lines())).toEqual(counted([...history, text]))
  })

  const spaced = Object.entries({...tall, ...tables}).filter(([name]) => !/line of|CJK/.test(name))
  test.each(spaced)('when a %s is resized', async (name, text) => {
    const {terminal, stream, feed} = open(60, 12)
    const random = seeded(name.length)
    for (const part of cut(text, 150)) {
      feed(part)
      await terminal.resize(24 + random(70), 5 + random(15))
    }
    stream.flush()
    const lines = await terminal.lines()
    expect(lines.slice(0, history.length)).toEqual(history)
    expect(counted(lines)).toEqual(counted([...history, text]))
  })
})

test('after a resize, the live lines and all later ones take the new width', async () => {
  const {terminal, stream, feed} = open(60, 12)
  feed(words(15))
  await terminal.resize(30)
  expect(await terminal.lines()).toEqual(await drawn(words(15), 30))
  feed(` ${words(40)}`)
  stream.flush()
  expect(await terminal.lines()).toEqual(await drawn(`${words(15)} ${words(40)}`, 30))
  expect(terminal.listenerCount('resize')).toBe(0)
})

describe('a late definition', () => {
  const text = (filler) =>
    `See [the docs][d].\n\n${times(filler, () => 'More.\n\n')}[d]: https://a.com\n`

  test('makes a link that is still on the screen', async () => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text(2))
    stream.flush()
    expect(await terminal.lines()).toContain('See the docs (https://a.com).')
    expect(await terminal.lines()).toEqual(await drawn(text(2), 40))
  })

  test('shows itself if its link has scrolled away', async () => {
    const {terminal, stream, feed} = open(40, 10)
    feed(text(9))
    stream.flush()
    expect(await terminal.lines()).toContain('See [the docs][d].')
    expect((await terminal.lines()).at(-1)).toBe('[d]: https://a.com')
  })
})

test('each frame is synchronised, stays on the screen and leaves the terminal as it should be', () => {
  const {terminal, stream, feed} = open(40, 10, {hyperlinks: true})
  feed(`${tables['widening table']}\n# A [link](https://a.com) and ${tall.paragraph}`)
  stream.flush()
  for (const frame of terminal.writes.slice(1)) {
    expect(frame).toMatch(/^\x1b\[\?2026h[^]*\x1b\[\?2026l$/)
    const codes = [...frame.slice(8, -8).matchAll(/\x1b(?:\[(\d*)(.)|]8;;)/g)]
    const values = (letter) => codes.filter((code) => code[2] === letter).map((code) => +code[1])
    expect(codes.filter(([, , letter = 'K']) => !'AGKm'.includes(letter))).toEqual([])
    expect(values('A').reduce((sum, rows) => sum + rows, 0)).toBeLessThan(10)
    const closers = values('m').filter((code) => (code > 20 && code < 30) || code === 39)
    expect(closers.length * 2).toBe(values('m').length)
  }
})

test('only what changed is written', () => {
  const {terminal, feed} = open(40, 10)
  feed(`First paragraph.\n\n${words(9)} and`)
  feed(' more', 5)
  expect(terminal.writes.at(-1)).toBe('\x1b[?2026h\r\x1b[1A\x1b[21G\x1b[Kd more\r\n\x1b[?2026l')
})

test.each(['paragraph', 'list', 'fence', 'reasoning'])('a %s is laid out about once', (name) => {
  // A proxy counts how often the layout looks at the content of a node.
  function looks(copies) {
    let count = 0
    const seen = new WeakMap()
    const watch = (node) => {
      if (!seen.has(node)) {
        const get = (target, key) => {
          if (key === 'type' || key === 'value') count++
          const value = target[key]
          return typeof value === 'object' && value ? watch(value) : value
        }
        seen.set(node, new Proxy(node, {get}))
      }
      return seen.get(node)
    }
    const transformMdast = watch
    const {terminal, feed} = open(40, 10, {plugins: [{name: 'watch', transformMdast}]})
    const body = tall[name].replace(/```(js)?\n|<\/?think>|after|So\./g, '')
    feed({fence: '```\n', reasoning: '<think>'}[name] ?? '')
    feed(body.repeat(copies), 12)
    return [count, terminal.writes.join('').length]
  }
  const [small, large] = [looks(1), looks(6)]
  expect(large[0] / small[0]).toBeLessThan(9)
  expect(large[1] / small[1]).toBeLessThan(9)
})

test('text that the program left on the row stays', async () => {
  const terminal = new Emulator()
  terminal.write('model> ')
  const stream = createStream()
  mount(terminal, stream, {schedule: 'sync'})
  for (const chunk of cut('Hello there', 2)) stream.feedChunk(chunk)
  expect(await terminal.lines()).toEqual(['model>', 'Hello there'])
})

test('an edit that replaces the message is written below what had settled', async () => {
  const {terminal, stream, feed} = open(40, 10)
  feed('Old one.\n\nOld two.\n\nOld thr')
  stream.setText('New one')
  stream.flush()
  expect((await terminal.lines()).slice(history.length)).toEqual([
    'Old one.',
    '',
    'Old two.',
    '',
    'New one'
  ])
})

test('by default it draws once in a frame, and at once at the end', () => {
  vi.useFakeTimers()
  const {terminal, stream, feed} = open(40, 10, {schedule: undefined})
  feed('Some words')
  expect(terminal.writes).toHaveLength(1)
  vi.advanceTimersByTime(16)
  expect(terminal.writes).toHaveLength(2)
  feed(' and more')
  stream.flush()
  expect(terminal.writes.at(-1)).toContain('and more')
  expect(vi.getTimerCount()).toBe(0)
})

test("with 'sync', small chunks are gathered only in a very long block, until the next frame", () => {
  vi.useFakeTimers()
  const {terminal, stream, feed} = open(40, 10)
  const writesFor = (text) => -terminal.writes.length + (feed(text, 1), terminal.writes.length)
  stream.feedChunk('word '.repeat(3000))
  expect(writesFor('abcdefghijkl')).toBe(12)
  stream.feedChunk(' word'.repeat(5000))
  expect(writesFor('abcdefghijklmn')).toBe(1)
  vi.advanceTimersByTime(16)
  expect(terminal.writes.at(-1)).toContain('lmn')
  stream.flush()
  expect(vi.getTimerCount()).toBe(0)
})

test('destroy keeps what was shown, and draws no more', async () => {
  const {terminal, view, feed} = open(40, 10)
  feed('Half a **sen')
  view.destroy()
  await view.finished
  feed('tence**')
  expect((await terminal.lines()).at(-1)).toBe('Half a sen')
})

describe('an async iterable', () => {
  test('is highlighted from its first line, however fast it comes', async () => {
    const terminal = new Emulator(40, 5)
    async function* chunks() {
      yield `\`\`\`python\n${times(20, (n) => `import a${n}\n`)}\`\`\``
    }
    await mount(terminal, chunks(), {color: true}).finished
    expect(terminal.writes.join('').match(/\x1b\[35mimport/g)).toHaveLength(20)
  })

  test('that fails is reported after the last line', async () => {
    const terminal = new Emulator()
    const failure = new Error('Gone')
    async function* chunks() {
      yield 'So **far'
      throw failure
    }
    const view = mount(terminal, chunks(), {onError: ({message}) => terminal.write(message)})
    await view.finished
    expect(view.error).toBe(failure)
    expect(await terminal.lines()).toEqual(['So far', 'Gone'])
  })
})

describe('the environment', () => {
  function written(isTTY, env) {
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM', 'FORCE_HYPERLINK'])
      vi.stubEnv(name, env[name])
    const writes = []
    const stream = createStream()
    mount({isTTY, columns: 40, write: (text) => writes.push(text)}, stream, {
      schedule: 'sync',
      highlight: false
    })
    for (const chunk of cut(text, 5)) stream.feedChunk(chunk)
    const early = writes.join('')
    stream.flush()
    return {early, all: writes.join('')}
  }
  const text = `${tables['widening table']}\n${tall.fence} [link](https://a.com) ${tall.paragraph}`

  test.each([
    [false, {}, false],
    [true, {TERM: 'dumb'}, false],
    [false, {FORCE_COLOR: '1'}, true]
  ])('with isTTY %s and %j it only appends', (isTTY, env, color) => {
    const {early, all} = written(isTTY, env)
    expect(all).toBe(`${toAnsi(text, {width: 40, color, hyperlinks: false})}\n`)
    expect(early).toContain('word50')
  })

  test.each([
    [{}, true],
    [{NO_COLOR: ''}, true],
    [{NO_COLOR: '1'}, false],
    [{FORCE_COLOR: '0'}, false],
    [{NO_COLOR: '1', FORCE_COLOR: '1'}, true]
  ])('with %j, styles in a terminal are %s', (env, color) => {
    expect(/\x1b\[\d+m/.test(written(true, env).all)).toBe(color)
  })

  test('says whether links can be clicked', () => {
    expect(written(true, {FORCE_HYPERLINK: '1'}).all).toContain('\x1b]8;;https://a.com')
    expect(written(true, {FORCE_HYPERLINK: '0'}).all).not.toContain('\x1b]8')
  })
})

test.each([
  [[undefined, createStream()], '`output` must be'],
  [[new Emulator(), 'text'], '`source` must be'],
  [[new Emulator(), createStream(), {schedule: 'later'}], '`schedule` must be']
])('wrong arguments are refused: %#', (args, message) =>
  expect(() => mount(...args)).toThrow(message)
)
