import {toHtmlAsync} from '@dripmark/render'
import {createHighlighter} from 'shiki'
import {expect, test, vi} from 'vitest'
import {cut, seeded} from '../../../test/support/random.js'
import {shiki} from '../src/shiki/index.ts'
import {Lines} from '../src/shiki/lines.ts'
import {loadTokenizer} from '../src/shiki/load.ts'
import {kindOf, kindTheme} from '../src/shiki/theme.ts'
import {fence, rethrow, textOf} from './support.js'

const highlight = (text, options, onError = rethrow) =>
  toHtmlAsync(text, {plugins: [shiki(options)], onError})

const source = 'const a = `one\n\ntwo ${b}`\n/* <x>\n & y */ let 名 = 1\n'.repeat(12) + 'end()'

test('colours tokens across lines, and keeps the text', async () => {
  const html = await highlight(fence('JS', source))
  expect(html).toContain('<span data-token="keyword">const</span>')
  expect(html).toContain('<span data-token="string">two </span>')
  expect(html).toContain('<span data-token="comment"> &#x26; y */</span>')
  expect(textOf(html)).toBe(`${source}\n`)
})

test.each(['', 'text', 'no-such-language', 'constructor', '__proto__'])(
  'leaves "%s" plain',
  async (language) => {
    const html = await highlight(fence(language, 'let a'))
    expect([textOf(html), html.includes('<span')]).toEqual(['let a\n', false])
  }
)

test('takes themes and aliases', async () => {
  const options = {themes: {light: 'github-light', dark: 'github-dark'}, aliases: {node: 'js'}}
  expect(await highlight(fence('node', 'let a'), options)).toContain(
    'color:light-dark(#D73A49,#F97583)">let'
  )
})

test('names a theme that does not exist, and keeps the code', async () => {
  const onError = vi.fn()
  const html = await highlight(fence('js', 'let a'), {themes: {light: 'no', dark: 'no'}}, onError)
  expect(textOf(html)).toBe('let a\n')
  expect(onError.mock.calls[0][0].message).toContain('no theme "no"')
})

test('any chunking, edit or time slice gives the same result', async () => {
  const tokenize = await loadTokenizer('js')
  const expected = new Lines(tokenize).update(source, true, Infinity)
  for (let seed = 0; seed < 5; seed++) {
    const random = seeded(seed)
    const lines = new Lines(tokenize)
    lines.update('/* to be edited\naway', false, Infinity)
    let code = ''
    for (const chunk of cut(source, () => 1 + random(60))) {
      lines.update((code += chunk), false, random(2) ? Infinity : 0)
    }
    expect(lines.update(source, true, Infinity)).toEqual(expected)
  }
  expect(new Lines(tokenize).update(source, true, 0).complete).toBe(false)
})

test.each([
  ['many lines', (size) => 'let a = 1\n'.repeat(size)],
  ['one line', (size) => 'a'.repeat(size * 10)]
])('tokenises in proportion to the text: %s', (_, make) => {
  const [small, large] = [200, 2000].map((size) => {
    let work = 0
    const lines = new Lines((line) => ((work += line.length), {nodes: []}))
    let code = ''
    for (const chunk of cut(make(size), 4)) lines.update((code += chunk), false, Infinity)
    lines.update(code, true, Infinity)
    return work
  })
  expect(large / small).toBeLessThan(10.5)
})

// Shiki builds a grammar anew when a language that it may embed has loaded.
test.each([
  ['with time', Infinity, ['python', 'scss']],
  ['a line at a time', 0, ['ruby', 'yaml']]
])('goes on in an open fence after other languages load, %s', async (_, deadline, others) => {
  await loadTokenizer('js')
  const tokenize = await loadTokenizer('markdown')
  const head = '# Title\n\n~~~js\nconst a = `one\n'
  const code = `${head}two \${b}\`\nlet c\n~~~\n\n# End`
  const lines = new Lines(tokenize)
  const shown = lines.update(head, false, Infinity).nodes[0].children[0]
  for (const language of others) await loadTokenizer(language)

  let result
  do {
    result = lines.update(code, true, deadline)
    expect(result.nodes[0].children[0]).toBe(shown)
  } while (!result.complete)
  expect(result).toEqual(new Lines(tokenize).update(code, true, Infinity))
})

test.each([
  ['c', '#include <a.h>\n#define A(b) b /* c\n*/\nint main(void) { return f("é", 1); }'],
  ['bash', 'cat <<A <<-B | grep "$c"\nd\nA\ne\nB\nfor f in *; do echo ${f%.*}; done']
])('%s, stopped after every step, gets the colours that Shiki alone gives', async (lang, code) => {
  const tokenize = await loadTokenizer(lang)
  let [state, pauses] = [undefined, 0]
  const actual = code.split('\n').flatMap((text) => {
    let line
    while (!(line = tokenize(text, state, 0))) pauses++
    state = line.state
    return line.nodes.flatMap(({properties, children}) =>
      properties ? [[properties.dataToken, children[0].value]] : []
    )
  })
  const plain = await createHighlighter({langs: [lang], themes: [kindTheme]})
  const expected = plain
    .codeToTokensBase(code, {lang, theme: 'dripmark', tokenizeTimeLimit: 0})
    .flat()
    .filter(({color, content}) => kindOf(color) && content.trim())
  expect(actual).toEqual(expected.map(({color, content}) => [kindOf(color), content]))
  expect(pauses).toBeGreaterThan(100)
})

test('lines that wait for their colours are in groups, which stay as they are', () => {
  const lines = new Lines((line) => ({nodes: [{type: 'text', value: line}]}))
  const code = Array.from({length: 100}, (_, index) => `line ${index}`).join('\n')
  const [first, second] = [0, 0].map((deadline) => lines.update(code, true, deadline).nodes)
  const text = (node) => node.value ?? node.children.map(text).join('')
  expect(second.map(text).join('')).toBe(`${code}\n`)
  expect(second.map(text)).toEqual(lines.update(code, true, Infinity).nodes.map(text))
  expect(second.map((group, index) => group === first[index])).toEqual([false, true, true, true])
})
