// Random markdown made of the fragments that make parsers disagree.
import {parse} from '@dripmark/core'

const words = (text) => text.split(' ').map((word) => word.replaceAll('·', ' '))

const lineStarts = words(
  '-· -· *· +· 1.· 2.· 1)· 10.· - 1. 365. >· >· > ·· ·· ··· ···· · \t -\t >\t -····· #· ##· ' +
    '[^a]:· [^b]: -·[·]· -·[x]· [x]· >·[!NOTE] >·[!tip]· ' +
    '\u3000 \u3000- \u00a0 •· • ◦· –· ・ \u2003•· 1.· 4.· 5.· ······-· ····*· -·>·3 >>>· >>>>>>>· >= ### ##\u00a0 ' +
    '۱.· २.· -\u00a0 1.\u00a0 \u2003\u2003•· \u2003 →· ·・ *·*·*·*·*· ##2.· -·**A #·2.·**A'
)
const blocks = words(
  '``` ``` ```js ````  ~~~ ```md ```markdown ```sh·a&amp;b --- === *** ___ -·-·- $$ $$ $$x$$ $$a b$$ $$$ ' +
    '\\[ \\] \\[x^2\\] \\begin{align} \\end{align} |a|b| |-|-| |:-|-:| a|b -|- :-: |a| |-| | || |$a|b$|c| ' +
    '[a]:·/u [b]:·<v>·"t" [a]: "t" [c]:·u·\'t <div> </div> <pre> </pre> <!-- --> <?x ?> <x> <x·y="z"> <![CDATA[ ]]> ' +
    '<think> </think> <think> </think> <details> <details·open> </details> <summary> </summary> <side-note> </side-note> ' +
    'x``` #·a```js </mm:think> a:```js }``` ```py:a/b.py ```7:9:a.ts ··``` `` ─── ═ <hr> -- ····**Ab** ····中文 -中 Title Label: |·a·|·b·| |·a·|·b·|·c·| |---| |·:·|--| ' +
    '```·Then·go·on. ``````py x```·It·is·so. ```diff\n·```sh ·``` +``` ```\nx·=·""" """ ```\nx·=·` ```sh\ncat·<<EOF EOF ' +
    'Go.##·Title Ann: –·Is·it? ――― <end_of_turn> <start_of_turn>model <｜DSML｜calls ' +
    '|a|b|\n|-|-|\n|c |·a·|·b·|\n|-|\n|·c·|·d·| a|b\n-|-\n 1.·a\n···```\n ' +
    '|·a·|·b·|Then·go. |`a|b`|c| A·line·of·prose·that·is·too·long·for·a·label. [a]:·word ' +
    '<thought> </thought> <mm:think> [THINK] [/THINK] <|channel|>analysis<|message|> <|end|> <|start|>assistant<|channel|>final<|message|>'
)
const code = words(
  'import·a def·f(): a.b(c); ab·=·1 { } [ "a":·1 //·a /* */ """ #!/a a/ ├──·a +--+ ┌─ @@·-1 ---·a/b ' +
    '<<<<<<<·A >>>>>>>·REPLACE <html> </html> import·a\nimport·b def·f():\n··a {\n"a":·1'
)
const spans = words(
  'a b word two·words · · · ·· x1 5 , . ( ) ! ? : " \' = # | \\| * * ** ** *** _ __ ~ ~~ ` ` `` \\ \\* \\\\ ' +
    '[ [ ] ] [a] [b] [c] [a][b] [a][] [^a] [^b] ![ ![a] ]( ](u) ](<u>·"t") [t](u) & &amp; &#35; &#119; &am ' +
    '$ $ $x$ $5 $$ \\( \\) \\[ \\] x^2 \\frac \\begin{cases} \\end{cases} < > <b> </b> <sub> </sub> <br> <a·b="c"> <a <u@v.w> <http://u> ' +
    'www.a.com www. http://a.b/c https:// a@b.co @ mailto: h w <smiles> </smiles> <think> </think> <details> 中文 ， 。 「 」 **重** é 😀 \ufe0f \u00a0 \0 \t [x] [·] ' +
    '2*3 x**2 )*( **· ·** :** **A:**b __init__ C:\\a \\_b \\\\srv\\x <int:id> \\boxed{ } { ](/a·b.md) ](/a· <|end|> <|start|>user <| ' +
    'a/*/b ^.* (*) *.js **/* \\frac{1}{2} \\sqrt{ ·\\pi·r $\\text{ R$ ](www.a.b) ](a.py:4) a@b.co:c । — ไทย 李** .<eos> <end_of_turn> ' +
    '<strong> </strong> <code> </code> <ul> <li> </li> </ul> <hr> [Some·words http://a.b/c即'
)
const filler = 'and then some plain words, so that a window has room to move past a marker '
const endings = ['\n', '\n', '\n', '\n', '\n', '\n', '\n\n', '\n\n', '\n\n', '\r\n', '\r', '  \n']

/** `random` comes from `seeded`. `extra` adds fragments, for blocks and for spans. */
export function soup(random, extra = []) {
  // A small vocabulary per text makes its fragments meet more often.
  const some = (list, count) => Array.from({length: count}, () => list[random(list.length)])
  const starts = some(lineStarts, 1 + random(5))
  const ownBlocks = [...some(blocks, 1 + random(7)), ...extra]
  if (random(5) === 0) ownBlocks.push(...some(code, 4))
  const ownSpans = [...some(spans, 2 + random(12)), ...extra, ' ', 'a']
  if (random(3) === 0) ownSpans.push(filler, filler.repeat(2 + random(3)))
  const [nesting, density] = [1 + random(4), [2, 4, 10, 30][random(4)]]

  let text = random(50) === 0 ? '\ufeff' : ''
  for (let lines = 1 + random(density > 10 ? 3 : 10); lines > 0; lines--) {
    text += some(starts, random(nesting)).join('')
    const kind = random(8)
    if (kind < 4) text += some(ownBlocks, 1)[0]
    if (kind > 2 && kind < 7) text += some(ownSpans, 1 + random(density)).join('')
    if (kind === 3 && random(2) === 0) text += some(ownBlocks, 1)[0]
    if (lines > 1 || random(2) === 0) text += some(endings, 1)[0]
  }
  return text
}

/** Options for a soup: every dialect, both modes, and now and then a departure switched off. */
export function someOptions(random) {
  const dialect = ['chat', 'chat', 'gfm', 'commonmark'][random(4)]
  const options = {dialect, pending: random(4) === 0 ? 'hold' : 'preview', tags: ['side-note']}
  if (dialect === 'chat' && random(4) === 0)
    options.chat = {[departures[random(departures.length)]]: false}
  if (dialect === 'chat' && random(8) === 0) options.startsInReasoning = true
  return options
}

/** The names of the rules. Core exports no list of them, but gives one when it refuses a name. */
export const departures = (() => {
  try {
    parse('', {chat: {'': false}})
  } catch ({message}) {
    return message.match(/(?<=["'])[a-z]\w+(?=["'])/g)
  }
})()

const everyday = words(
  'a b word Two·words ·http://a.b ·https://a-1.b/c/d.e?f=1 (http://a.b/) · · · · ·· , . : ( ) " ! 5 x * * ** ** ** *** _ __ ` ` `` `c` ·`·d·`· $ $x$ $5 \\( \\) \\ \\* ' +
    '\\$ \\| [ ] [a] [1][2] ](u) ](http://a.b/c) [t](/u) ~ < & 中 ， 「 」 😀 𠮷 \ufe0e \u00a0 \n \n· ··\n C:\\a __init__ <|end|> \\boxed{1} ' +
    '/ \\frac{1}{2} \\pi ](www.a.b) ](a.py:4) ก'
)

/** A block of the spans that most text has, which are read without micromark where that is safe. */
export function spanSoup(random) {
  const own = Array.from({length: 3 + random(10)}, () => everyday[random(everyday.length)])
  own.push(' ', 'a')
  const text = Array.from({length: 1 + random(24)}, () => own[random(own.length)]).join('')
  const start = ['', '', 'a ', '- ', '# ', '| a |\n|-|\n| '][random(6)]
  return start + text + ['', '\n', '\n', '\n\n[a]: /u\n[2]: /v'][random(4)]
}
