import {createStream, parse} from '@dripmark/core'
import {sentences, toText} from '@dripmark/render/plain'
import {describe, expect, test} from 'vitest'
import {cut} from '../../../test/support/random.js'

const table = '| Plan | Price |\n|-|-|\n| Pro | $5 |\n| Free | |'
const mixed = `<think>Hm.</think>See https://www.a.com/b?c. So $x^2$.\n\n\`\`\`js\nf(). g()\n\`\`\`\n\n${table}`

describe('toText', () => {
  test.each([
    ['# A *b*\n[c](https://d.com) `e`<br>![f](g.png)', 'A b\n\nc e\nf'],
    [table, 'Plan\tPrice\nPro\t$5\nFree\t'],
    ['| a |\n|-|\n| b<br>c<ul><li>d</li><li>e</li></ul> |', 'a\nb c d e'],
    ['3. a\n   - b\n   - [x] c\n7. d', '3. a\n  • b\n  ☑ c\n7. d'],
    ['> [!TIP]\n> a\n\n***\n\nb', 'Tip\na\n\nb'],
    ['a[^1] [b]\n\n[^1]: c\n\n[b]: /d', 'a[1] b\n\n[1] c'],
    ['<thought>a</thought>\n\nb <think>c</think>d', 'b d'],
    ['10<sup>2</sup> H<sub>2</sub>O &amp; <x>', '10^2 H2O & <x>'],
    ['a\x1b[2J\x9b\r\nb\n\n```\n\tc\x07\r\nd\n```', 'a[2J\nb\n\n\tc\nd'],
    [mixed, 'See https://www.a.com/b?c. So x^2.\n\nf(). g()\n\nPlan\tPrice\nPro\t$5\nFree\t']
  ])('%j', (markdown, text) => {
    expect(toText(markdown)).toBe(text)
    expect(toText(parse(markdown))).toBe(text)
  })

  test('options keep, drop or reword each kind of content', () => {
    const none = {code: false, tables: false, math: false, urls: false}
    expect(toText(mixed, {...none, reasoning: true})).toBe('Hm.\n\nSee . So .')
    const options = {
      code: (code, language) => `(${language})`,
      tables: (cells, header) => `${header[0]}=${cells[0]}`,
      math: (tex, display) => `<${tex} ${display}>`,
      urls: () => 'a link'
    }
    expect(toText(mixed, options)).toBe(
      'See a link. So <x^2 false>.\n\n(js)\n\nPlan=Pro\nPlan=Free'
    )
  })
})

describe('sentences', () => {
  const turn = () => new Promise(setImmediate)

  /** Collects in the background, so that each chunk is seen alone. */
  function listen(options) {
    const [stream, heard] = [createStream(), []]
    const ended = (async () => {
      for await (const sentence of sentences(stream, options)) heard.push(sentence)
    })()
    return {stream, heard, ended}
  }

  async function all(input, options) {
    const heard = []
    for await (const sentence of sentences(input, options)) heard.push(sentence)
    return heard
  }

  async function expectSentences(text, expected, options, size = 1) {
    const {stream, heard, ended} = listen(options)
    for (const chunk of cut(text, size)) {
      stream.feedChunk(chunk)
      await turn()
    }
    stream.flush()
    await ended
    expect(heard).toEqual(expected)
    expect(await all(text, options)).toEqual(expected)
  }

  test.each([
    'One. ¦Two! ¦Three? ¦Four… ¦Five',
    'It costs $3.50, or 1.5 times v2.0.1. ¦See a.com or Node.js now.',
    'Dr. Lee met Mrs. Wu, e.g. Monday, vs. Tuesday. ¦See Fig. 3 and No. 5. ¦No. ¦Never.',
    'J. A. Smith joined the U.S. Army at 5 p.m. ¦Then he took vitamin C. ¦It helped.',
    'Pears, plums, etc. are fruit, as are figs etc. ¦Acme Inc. sells them.',
    '"Why?" he asked. ¦"Go." ¦She went... and came back (quickly.) ¦Good.',
    'That works.[1] ¦So does this. ¦hello again! ¦how are you',
    '你好。¦价格是3.5元！¦真的吗？¦他说：“好。”¦然后走了。',
    '「はい。」と答えた。¦次です。',
    '안녕하세요. ¦반갑습니다.',
    'Это т.е. Москва. ¦Да. ¦यह है। ¦ठीक है।'
  ])('%s', (marked) => expectSentences(marked.replaceAll('¦', ''), marked.split(/ ?¦/)))

  test.each([
    ['## 1. Start\nGo **now. Really** go.', ['1. Start', 'Go now.', 'Really go.']],
    ['- a\n- B. c\n\n> [!TIP]\n> d', ['a', 'B. c', 'Tip', 'd']],
    ['Roses\nViolets and a line\nthat goes on.', ['Roses', 'Violets and a line that goes on.']],
    ['Type `a. B` or $n! K$. Done', ['Type a. B or n! K.', 'Done']],
    ['It is ~~old~~ new[^1].\n\n---\n\n[^1]: Note.', ['It is new.', 'Note.']],
    [mixed, ['See a.com.', 'So x^2.', 'Plan: Pro, Price: $5', 'Plan: Free']]
  ])('%j', (text, expected) => expectSentences(text, expected))

  test('none is given twice when a marker proves literal', async () => {
    const {stream, heard, ended} = listen()
    for (const chunk of ['*One is here. Two', ' is here. Three', '\n\nFour']) {
      stream.feedChunk(chunk)
      await turn()
    }
    stream.flush()
    await ended
    expect(heard).toEqual(['One is here.', 'Two is here.', 'Three', 'Four'])
  })

  test('options choose what is said', () => {
    const options = {
      reasoning: true,
      code: true,
      tables: false,
      math: () => 'a formula',
      urls: true
    }
    const expected = ['Hm.', 'See https://www.a.com/b?c.', 'So a formula.', 'f(). g()']
    return expectSentences(mixed, expected, options)
  })

  test('a sentence comes with the first letter of the next, or with the end of its block', async () => {
    const {stream, heard} = listen()
    const counts = []
    for (const chunk of ['It is 3.', '5 now.', ' ', 'S', 'o.', '\n\n', '好。', '再']) {
      stream.feedChunk(chunk)
      await turn()
      counts.push(heard.length)
    }
    expect(counts).toEqual([0, 0, 0, 1, 1, 2, 2, 3])
  })

  test('text without an end is cut between words', () => {
    const expected = [200, 200, 100].map((count) => 'word '.repeat(count).trim())
    return expectSentences('word '.repeat(500), expected, {}, 37)
  })

  test('the start of a long paragraph is not read again', async () => {
    let calls = 0
    const options = {math: () => (calls++, 'x')}
    await expectSentences('So $x$ holds. '.repeat(200), Array(200).fill('So x holds.'), options, 14)
    expect(calls).toBeLessThan(200 * 5)
  })

  test('an input that fails gives its text, and then throws', async () => {
    async function* chunks() {
      yield 'One. Two'
      throw new Error('Gone')
    }
    const heard = []
    const read = async () => {
      for await (const sentence of sentences(chunks())) heard.push(sentence)
    }
    await expect(read()).rejects.toThrow('Gone')
    expect(heard).toEqual(['One.', 'Two'])
  })

  test('leaving the loop cancels the input', async () => {
    let cancelled = false
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(new TextEncoder().encode('One. Two')),
      cancel: () => void (cancelled = true)
    })
    for await (const sentence of sentences(body)) if (sentence === 'One.') break
    await turn()
    expect(cancelled).toBe(true)
  })
})

test.each([
  [() => toText(1), '`input` must be'],
  [() => toText('a', {code: 'skip'}), '`code` must be a boolean or a function'],
  [() => sentences(null), '`source` must be']
])('wrong arguments are refused: %#', (call, message) => expect(call).toThrow(message))
