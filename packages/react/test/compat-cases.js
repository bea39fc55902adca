// Each case is a name, the markdown and the other props.
import {createElement as h} from 'react'
import {defaultUrlTransform} from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'

const gfm = {remarkPlugins: [remarkGfm]}
const raw = {rehypePlugins: [rehypeRaw]}
const mixed =
  '# A\n\nb *c*\n[d](https://example.com) `e` ![f](/f.png)\n\n1. g\n   - h\n\n```js\ni\n```'
const table =
  '| a | b | c | d |\n| :- | :-: | -: | - |\n| 1 | 2 | 3 | Some words that fill a cell |'
const notes = 'a[^Über] b[^2] c[^über]\n\n[^2]: d\n\n[^über]: e\n\n    - f'

const walk = (node) => [node, ...(node.children ?? []).flatMap(walk)]
const each = (change) => () => (tree) => walk(tree).forEach(change)
export const upperCase = each(
  (node) => node.type === 'text' && (node.value = node.value.toUpperCase())
)
const setting = (tag, properties) => ({
  ...gfm,
  rehypePlugins: [
    each((node) => node.tagName === tag && Object.assign(node.properties, properties))
  ]
})
const element = (tagName, properties, ...children) => ({
  type: 'element',
  tagName,
  properties,
  children
})
const adding = (node) => ({rehypePlugins: [() => (tree) => void tree.children.push(node)]})
/** A component that writes out what it was given. */
const telling = (tag) => ({
  ...gfm,
  components: {
    [tag]: ({node, children, dir, id, ...props}) =>
      h(tag, {title: JSON.stringify([node.tagName, node.properties.align, props])}, children)
  }
})
/** A link by remark-rehype's default prefix has a label without it. */
const labelled = {...gfm, components: {a: ({href, children}) => h('a', {href}, children)}}

export const alike = [
  ['no props', mixed],
  ['null as text', null],
  ['no text', undefined],
  [
    'null options',
    mixed,
    {components: null, remarkPlugins: null, allowedElements: null, urlTransform: null}
  ],
  ['quotes and rules', '> a\n>\n> > b\n\n***'],
  ['breaks', 'a\\\nb  \nc\nd'],
  ['code', '    a\n\n~~~py x=1\nb\n~~~\n\n`` c`d ``'],
  ['emphasis', '*a* **b** ***c*** _d_'],
  ['headings', 'Title\n=====\n\n### b ###'],
  ['lists', '3. a\n4. b\n\n* c\n\n* d'],
  ['entities and escapes', '&copy; &#35; \\* a &amp b'],
  ['images', '![a](/b "c") ![d][e]\n\n[e]: f.png'],
  ['links', '[a](b "c") <https://example.com> [](/d) []() [e](HTTP://A.B?c&d#e:f)'],
  ['references', '[a] [b][constructor] [c][]\n\n[a]: /1\n[a]: /2\n[constructor]: /3\n[c]: /4'],
  ['a definition of one word', '[a]\n\n[a]: b'],
  ['a file in a fence’s language', '```js:a.js\nb\n```'],
  ['skipHtml with more tags', '<strong>a</strong> <code>b</code>\n\n<hr>', {skipHtml: true}],
  ['links that could run script', '[a](javascript:b) [c](VBScript:d) [e](file:///f)'],
  ['chat links', '[a](irc://b) [c](ircs://d) [e](xmpp:f) [g](mailto:h)'],
  ['HTML as text', 'a <ins class="b">c</ins>'],
  ['strikethrough and addresses', '~~a~~ www.example.com', gfm],
  ['tasks', '- [x] a\n- [ ] b', gfm],
  ['aligned cells', table, gfm],
  ['footnotes', notes, {...labelled, remarkRehypeOptions: {clobberPrefix: 'user-content-'}}],
  [
    'footnotes with no prefix',
    notes,
    {...gfm, remarkRehypeOptions: {clobberPrefix: '', footnoteLabel: 'Notes'}}
  ],

  [
    'urlTransform',
    mixed,
    {urlTransform: (url, key, node) => `${defaultUrlTransform(url)}?${key}-${node.tagName}`}
  ],
  ['an empty address for a link', '[a](/b "c") []()', {urlTransform: () => ''}],
  ['null for an address', '[a](/b) ![c](https://example.com/d "e")', {urlTransform: () => null}],
  ['undefined for an address', '[a](/b) ![c](/d)', {urlTransform() {}}],
  ['a scheme of the app’s own', '[a](app:b)', {urlTransform: (url) => url}],

  ['skipHtml', 'a <ins>b</ins>\n\n<div>c</div>\n\n<!-- d -->', {skipHtml: true}],
  ['skipHtml with spans', 'a<i>b</i> <b>c</b><br>d<sub>e</sub>', {skipHtml: true}],
  ['skipHtml with details', '<details><summary>a</summary>\n\nb\n\n</details>', {skipHtml: true}],
  ['skipHtml with rehype-raw', '<div>a</div>\n\nb <i>c</i>', {skipHtml: true, ...raw}],
  ['allowedElements', mixed, {allowedElements: ['p', 'em']}],
  ['allowedElements, unwrapped', '# *a* **b**', {allowedElements: ['h1'], unwrapDisallowed: true}],
  ['disallowedElements', mixed, {disallowedElements: ['em', 'ol']}],
  [
    'disallowedElements, unwrapped',
    mixed,
    {disallowedElements: ['em', 'h1'], unwrapDisallowed: true}
  ],
  [
    'allowElement',
    mixed,
    {allowElement: (_, index, parent) => parent.tagName !== 'p' || index > 1}
  ],
  [
    'allowElement, unwrapped',
    mixed,
    {allowElement: ({tagName}) => tagName !== 'a', unwrapDisallowed: true}
  ],

  ['a tag name as a component', mixed, {components: {h1: 'h2'}}],
  ...['h1', 'p', 'em', 'ol', 'li', 'pre', 'code'].map((tag) => [
    `the props of ${tag}`,
    mixed,
    telling(tag)
  ]),
  ...['table', 'tr', 'th', 'td'].map((tag) => [`the props of ${tag}`, table, telling(tag)]),
  [
    'the props of a task',
    '- [x] a',
    {...gfm, components: {input: ({checked, disabled}) => `${checked} ${disabled}`}}
  ],
  [
    'components that inspect their children',
    mixed,
    {
      components: {
        pre: ({children}) => h('div', {title: children.props.className}, children),
        code: ({node, children}) => h('samp', null, node.tagName, typeof children, children),
        a: ({node, ...props}) => h('a', {...props, target: '_blank'})
      }
    }
  ],

  ['a remark plugin', mixed, {remarkPlugins: [upperCase]}],
  [
    'a preset and options',
    'a',
    {
      remarkPlugins: [
        {plugins: [[({to}) => each((it) => it.value && (it.value = to))(), {to: 'b'}]]}
      ]
    }
  ],
  ['rehype-raw', '<div class="a" style="top:0">b</div>\n\nc <ins>*d*</ins> <i>e</i>', raw],
  ['rehype-raw with a table', '<table>\n<tr><td align="right">*a*</td></tr>\n</table>', raw],
  ['rehype-raw in a preset', '<div>\n*a*\n</div>', {rehypePlugins: [{plugins: [[rehypeRaw, {}]]}]}],
  [
    'ARIA and data',
    '*a*',
    setting('em', {ariaLabelledBy: ['b', 'c'], dataOneTwo: 3, dataNo: undefined})
  ],
  ['booleans and lists', 'a', adding(element('input', {required: true, accept: ['b', 'c']}))],
  ['styles', '*a*', setting('em', {style: 'font-size: 2em; -webkit-hyphens: auto; --b: 1'})],
  ['a style that is no CSS', '*a*', setting('em', {style: 'red'})],
  ['a cell with a style', table, setting('td', {style: 'color: blue'})],
  ['a lazy image', '![a](/b)', setting('img', {loading: 'lazy'})],
  ['a named code block', '    a', setting('pre', {tabIndex: 0})],
  [
    'SVG',
    'a',
    adding(element('svg', {viewBox: '0 0 1 1'}, element('path', {strokeLineCap: 'round'})))
  ],
  ['a comment', 'a', adding({type: 'comment', value: 'b'})],
  ['a comment for a root', 'a', {rehypePlugins: [() => () => ({type: 'comment', value: 'b'})]}],
  [
    'an element for a root',
    'a',
    {rehypePlugins: [() => (tree) => element('div', {}, ...tree.children)]}
  ]
]

const commonmark = {dialect: 'commonmark'}
const counting = () => (tree) =>
  void tree.children.push({type: 'text', value: `${walk(tree).length}`})
const positioned = {components: {p: ({node}) => `${node.position?.end.offset}`}}

/** Then: what only our output matches, and the props that bring back theirs. */
export const different = [
  ['remote images', '![a](https://example.com/b)', {}, 'dripmark-image'],
  ['GFM', '~~a~~', {}, '<del>', commonmark],
  ['math', '$a^2$', {}, 'math-inline', commonmark],
  ['simple tags', '<i>a</i>', {}, '<i>', {chat: {inlineTags: false}}],
  ['markdown between tags', '<answer>\n**a**\n</answer>', {}, '<strong>'],
  ['one tilde', '~a~', gfm, '~', {chat: {literalTilde: false}}],
  ['links to headings', '# a\n\n[b](#a)', {}, '#dm-', {idPrefix: ''}],
  [
    'the prefix of footnotes',
    notes,
    labelled,
    '#dm-',
    {remarkRehypeOptions: {clobberPrefix: 'user-content-'}}
  ],
  ['phone links', '[a](tel:1)', {}, 'tel:1'],
  ['an image with no safe address', '![a](file:///b)', {}, 'dripmark-image'],
  ['sizes of images', '![20x10](/a)', {}, 'width="20"'],
  ['active HTML', '<script>a</script>', raw, '<span>a</span>'],
  ['HTML across blocks', '<div>\n\na\n\n</div>', raw, '<div></div>'],
  ['plugins see one block', 'a\n\nb', {rehypePlugins: [counting]}, '</p>3'],
  ['positions', 'a', positioned, 'undefined']
]

export const refused = [
  [{children: 1}, 'one string'],
  [{children: true}, 'one string'],
  [{children: ['a', 'b']}, 'one string'],
  [{allowedElements: ['p'], disallowedElements: ['a']}, 'without `disallowedElements`']
]
