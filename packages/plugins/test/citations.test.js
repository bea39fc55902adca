import {createStream, parse} from '@dripmark/core'
import {createHtmlWriter} from '@dripmark/render'
import {describe, expect, test} from 'vitest'
import {seeded} from '../../../test/support/random.js'
import {citations} from '../src/citations/index.ts'
import {framesOf, nodesMade, retraction} from './streaming.js'
import {render, textOf} from './support.js'

const source = (id, more) => ({
  id,
  url: `https://www.example.com/${id}`,
  title: `On ${id}`,
  ...more
})
const numbered = citations({sources: [1, 2, 3].map((id) => source(id))})
const named = citations({
  sources: ['6:2', 'turn0search1', 'turn0news2', 'a-b'].map((id) => source(id))
})
const cite = (...ids) => `\ue200cite\ue202${ids.join('\ue202')}\ue201`

/** The text, with each mark as `⟨1⟩`. */
const marks = (html) =>
  textOf(
    html.replace(
      /<sup class="dripmark-citation">.*?<\/sup>/g,
      (it) => `⟨${textOf(it).slice(1, -1)}⟩`
    )
  )
    .replace(/\n+/g, '\n')
    .trim()
const shown = (text, plugin = numbered) => marks(render(text, plugin))

const examples = [
  ['It rains [1]. It pours [2] too.', 'It rains ⟨1⟩. It pours ⟨2⟩ too.'],
  ['It rains.[1][2] So [3][1][3]', 'It rains.⟨1⟩⟨2⟩ So ⟨3⟩⟨1⟩'],
  ['Rain [1, 2], snow [1,3] and hail [1–3].', 'Rain ⟨1⟩⟨2⟩, snow ⟨1⟩⟨3⟩ and hail ⟨1⟩⟨2⟩⟨3⟩.'],
  [
    'It rains[1][2]. In Paris[3] too, and 45%[1] more.',
    'It rains⟨1⟩⟨2⟩. In Paris⟨3⟩ too, and 45%⟨1⟩ more.'
  ],
  ["Die Größe[1], the Moon's[2] and a café[3].", "Die Größe⟨1⟩, the Moon's⟨2⟩ and a café⟨3⟩."],
  ['It rains[^1] here[^2].', 'It rains⟨1⟩ here⟨2⟩.'],
  ['会下雨[1]。也会下雪【2】【3†L1-L4】。', '会下雨⟨1⟩。也会下雪⟨2⟩⟨3⟩。'],
  ['# A [1]\n\n- **Big [2]** b[^3]\n\n> c [1]', 'A ⟨1⟩\nBig ⟨2⟩ b⟨3⟩\nc ⟨1⟩'],
  ['| a [1] |\n| - |\n| Rain[2] |', 'a ⟨1⟩\nRain⟨2⟩'],
  ['It rains【6:2†source】 here.', 'It rains⟨1⟩ here.', named],
  [`It rains. ${cite('turn0search1', 'turn0news2')} Yes.`, 'It rains. ⟨2⟩⟨3⟩ Yes.', named],
  [`\ue203It rains\ue204${cite('turn9view0')}.`, 'It rains.', named],
  ['It rains [2] here[^a-b].', 'It rains ⟨2⟩ here⟨4⟩.', named]
]

test.each(examples)('%s', (text, expected, plugin = numbered) => {
  expect(shown(text, plugin)).toBe(expected)
  for (const size of [1, 3]) {
    const frames = framesOf(text, plugin, {size})
    expect(frames.map(marks).filter((it) => /[[\]【†^\ue200-\ue206]/.test(it))).toEqual([])
    expect(retraction(frames)).toBeUndefined()
    expect(marks(frames.at(-1))).toBe(expected)
  }
})

test.each([
  'a[1] and x[1][2], then arr[1].',
  'Read items[1] first, or sys.argv[1], my_list[2], userIds[1] and f(x)[1].',
  'Call lcm([1, 2, 3]) with numbers = [3, 1].',
  'So users[1].name is b[i][1].',
  'No source: [4], [^9], [1, 4], [0, 1], [2020], [1,], [3-1] or 【9:9†source】.',
  'A 【注意】 note, [sic] and [ 1 ].',
  '`[1]` and $a_{[1]}$ and [see [1]](/b) and [1](/c)\n\n```\n[1]\n```',
  'Defined [1] and[^2].\n\n[1]: /one\n\n[^2]: Two.'
])('leaves %s alone', (text) => {
  const options = {idPrefix: ''}
  expect(render(text, numbered, options)).toBe(render(text, {name: 'none'}, options))
  framesOf(text.split('\n\n[^')[0], numbered)
})

test.each(['Some [x] words, and\nmore. ', 'a[1],[9],', '[9]'])(
  'a long run of %j is searched only near its end',
  (piece) => {
    const text = `${piece.repeat(4000 / piece.length)}Rain [1].`
    const framed = framesOf(text, numbered, {size: 97})
    expect(marks(framed.at(-1))).toBe(text.replace('Rain [1]', 'Rain ⟨1⟩'))
    const stream = createStream()
    const context = {input: numbered.input(), label: () => ''}
    let last
    for (let at = 0; at < 3900; at += 50) {
      stream.feedChunk(text.slice(at, at + 50))
      context.block = stream.blocks[0]
      const tree = {type: 'root', children: [context.block.node]}
      last = (numbered.transformMdast(tree, context) ?? tree).children[0].children.at(-1)
    }
    expect(last.value.length).toBeLessThan(1600)
  }
)

test('any row of markers gives the same marks streamed as stored', () => {
  const pieces = [
    ...['a', ' ', 'Rain', 'f(', ')', ' = ', '.', '.b', ', ', '[', ']', '*', '_'],
    ...['[^1]', '[^9]', '[1]', '[2]', '[1-3]', '[1, 9]', '[i]', '【2】', '【雨†On 1】', cite('2')]
  ]
  const random = seeded(1)
  const soup = () => Array.from({length: 7}, () => pieces[random(pieces.length)]).join('')
  for (const text of ['a[^1][1-3]', ...Array.from({length: 30}, soup)]) {
    expect(marks(framesOf(text, numbered).at(-1))).toBe(shown(text))
  }
})

test('a card holds a snippet as text, and only its start', () => {
  const snippet = `"><b>${'a'.repeat(500)}`
  const html = render('A [1]', citations({sources: [{id: 1, snippet}]}))
  expect(html).toContain(`<span data-snippet="&#x22;><b>${'a'.repeat(295)}">`)
})

test('in a row of markers, only the one with no source stays text', () => {
  expect(shown('Rain [1][7][2].')).toBe('Rain ⟨1⟩[7]⟨2⟩.')
})

test.each(['【6:2†sou', '【6:', '\ue200ci', '\ue200cite\ue202turn0'])(
  'hides the cut-off %s',
  (half) => {
    expect(shown(`It rains${half}`, named)).toBe('It rains')
  }
)

test('a mark is a checked link that names its source', () => {
  const html = render('A [1]', numbered, {linkTarget: '_blank', labels: {source: 'Quelle'}})
  expect(html).toContain(
    'href="https://www.example.com/1" aria-label="Quelle 1: On 1, example.com"'
  )
  expect(html).toContain('rel="nofollow noopener noreferrer" target="_blank"')
  expect(html).toContain('data-title="On 1" data-host="example.com"')
  expect(render('A [1]', numbered, {urlTransform: () => '/out'})).toContain('href="/out"')
})

test.each([undefined, 'javascript:alert(1)', 'data:text/html,a'])('%s gives no link', (url) => {
  const html = render('A [1]', citations({sources: [{id: 1, url, title: '"><img src=x>'}]}))
  expect(html).toContain(
    '<span role="note" tabindex="0" aria-label="Source 1: &#x22;><img src=x>">'
  )
  expect(html).not.toContain('href')
})

test('finds a file by its name', () => {
  const plugin = citations({sources: [{id: 'file-x', title: 'rain.pdf'}]})
  expect(shown('Rain【4:0†rain.pdf】.', plugin)).toBe('Rain⟨1⟩.')
})

test('sources may come after the text, among other parts', () => {
  const parts = [{type: 'tool', id: '1', name: 'search'}]
  const writer = createHtmlWriter({plugins: [citations({sources: () => parts})]})
  const blocks = parse('Rain [1], snow [2].')
  const now = () => marks(writer.block([...blocks], 0))
  expect(now()).toBe('Rain [1], snow [2].')
  parts.push({type: 'citation', ...source('2')})
  expect(now()).toBe('Rain [1], snow ⟨2⟩.')
})

test('names what is wrong with the options', () => {
  expect(() => citations(null)).toThrow('must be an object')
  expect(() => citations({onClick: 1})).toThrow('`onClick` must be a function')
  expect(() => citations({sources: {}})).toThrow('an array or a function')
  expect(() => citations({sources: ['https://example.com']})).toThrow('{id, url, title}')
})

describe('by position', () => {
  /** Each `⟨n⟩` in the text becomes a citation that ends there. */
  function take(marked, quoted) {
    const sources = []
    let text = ''
    for (const [index, piece] of marked.split(/⟨(\d)⟩/).entries()) {
      if (index % 2 === 0) text += piece
      else
        sources.push(source(piece, {end: text.length, quote: quoted ? text.slice(-40) : undefined}))
    }
    return [text, citations({sources})]
  }
  const plain = (text) => shown(text, {name: 'none'})

  describe.each([true, false])('with quotes: %s', (quoted) => {
    test.each([
      'It rains.⟨1⟩ It pours⟨2⟩⟨3⟩, and then it stops.⟨1⟩\n\nIt is dry⟨2⟩ now.',
      '## Rain⟨1⟩\n\nIt **really** rains on `x` and [me](https://example.com/a)⟨2⟩ all day.⟨3⟩ Yes.',
      '1. It rains.⟨1⟩\n   - It rains *a lot*.⟨2⟩ Yes.\n   - It rains.\n2. It rains.⟨3⟩ Still.',
      '*   One is wet.⟨1⟩\n*   Two is dry.⟨2⟩ Very.\n\n    Three.⟨3⟩\n*   Four.',
      '> It rains.\n> It pours.⟨1⟩ A lot.',
      '| City | Rain |\n|---|---|\n| Oslo | A lot⟨1⟩ |\n| Cairo | None⟨2⟩ |',
      '今天下雨😀。⟨1⟩明天⟨2⟩晴。'
    ])('%s', (marked) => {
      const [text, plugin] = take(marked, quoted)
      expect(shown(text, plugin)).toBe(plain(marked))
      const frames = framesOf(text, plugin, {size: 2}).map(marks)
      expect(frames.at(-1)).toBe(plain(marked))
      // No mark moves: what leads up to it in any frame does so in the last.
      for (const frame of frames) {
        for (const [lead] of frame.matchAll(/.{0,4}⟨\d⟩/gu)) expect(frames.at(-1)).toContain(lead)
      }
    })
  })

  test('a quote finds its cell in a table of any layout, before the table ends', () => {
    const marked = `| a${' '.repeat(60)}| b |\n|-|-|\n|wet⟨1⟩|dry|\n|hot|cold⟨2⟩|\n|x|y|`
    expect(shown(...take(marked, true))).toBe(plain(marked))
    const [text, plugin] = take('- It rains.⟨1⟩\n- It pours for long.', true)
    const stream = createStream()
    stream.feedChunk(text)
    expect(marks(render(stream.blocks, plugin))).toContain('rains.⟨1⟩')
  })

  test.each([
    ['It ra⟨1⟩ins a lot.', 'It rains⟨1⟩ a lot.'],
    ['It rains. ⟨1⟩Yes.', 'It rains.⟨1⟩ Yes.'],
    ['It rains.\n\n⟨1⟩Yes.', 'It rains.⟨1⟩\nYes.'],
    ['See [the lo⟨1⟩ng list](/a) now.', 'See the long list⟨1⟩ now.'],
    ['```\nrain⟨1⟩()\n```', 'rain()\n⟨1⟩'],
    ['It rains [1]⟨1⟩ a lot.', 'It rains ⟨1⟩ a lot.'],
    ['It rains【4:0†source】⟨1⟩ a lot.', 'It rains⟨1⟩ a lot.']
  ])('%s', (marked, expected) => {
    for (const quoted of [true, false]) expect(shown(...take(marked, quoted))).toBe(expected)
  })

  test('any position keeps every word, and gives one mark at most', () => {
    const text =
      '# A😀\n\n- b **c** [1] ![d](/e)\n\n  $f$ g\\\n  h\n\n---\n\n| i |\n|-|\n| j |\n\n<think>k</think>'
    for (let end = -1; end < text.length + 5; end++) {
      const result = shown(text, citations({sources: [source(7, {end})]}))
      expect(result.replace('⟨7⟩', '').replace(/\s/g, '')).toBe(plain(text).replace(/\s/g, ''))
    }
  })
})

test.each([
  ['a list', '- It rains [1][2] on a[1].\n'],
  ['a paragraph', 'It rains [1] and pours[2]. ']
])('makes nodes in proportion to the text of %s', (_, piece) => {
  const input = numbered.input()
  const plugin = {
    transformMdast: (tree, it) => numbered.transformMdast(tree, Object.assign(it, {input}))
  }
  const [few, many] = [40, 400].map((count) => nodesMade(piece.repeat(count), plugin))
  expect(many / few).toBeLessThan(11)
})
