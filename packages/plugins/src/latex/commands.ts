import {named} from '../shared/hast'
import {tag, text, type Node} from '../shared/run'
import {colorOf} from './colors'
import {isBlock, spansOf, type Item} from './items'

export interface Command {
  /** How many arguments in braces are settings. */
  settings?: number
  /** It takes one more argument as its content, or else the rest of its group or cell. */
  content?: 'argument' | 'rest'
  /** It takes options in brackets, as any command with settings does. */
  options?: boolean
  make(children: Item[], settings: string[], options: string | undefined): Item[]
}

/** The command shows as its source, and its environment is not affected. */
export class BadCommand extends Error {}

type Wrap = (children: Node[]) => Node
const node =
  (type: string): Wrap =>
  (children) => ({type, children})
const element =
  (name: string): Wrap =>
  (children) =>
    tag(name, {}, children)

/** A span cannot hold a table, and an empty one is left out. */
const around = (items: Item[], wrap: Wrap) =>
  items.length === 0 || items.some(isBlock) ? items : [wrap(spansOf(items, false))]

const style = (wrap: Wrap, content: Command['content'] = 'argument'): Command => ({
  content,
  make: (items) => around(items, wrap)
})

/** The stylesheet reads the variable, to keep the text legible in any theme. */
const paint = (property: string, name: string, content: Command['content']): Command => ({
  settings: 1,
  content,
  make(items, [value = ''], model) {
    const color = colorOf(value, model)
    if (!color) throw new BadCommand('A colour is a name or a hex value')
    const properties = {...named(name), style: `${property}:${color};--_paint:${color}`}
    return around(items, (children) => tag('span', properties, children))
  }
})

/** In pixels. A line is taken to be 640 wide; the image never outgrows the real one. */
const units: Record<string, number> = {px: 1, pt: 4 / 3, mm: 3.78, cm: 37.8, in: 96, em: 16}

function pixels(length = ''): number | undefined {
  const [found, amount, unit] =
    /^\s*([\d.]*)\s*(?:\\(?:text|line|column)width|([a-z]{2}))/.exec(length) ?? []
  const size = Math.round(Number(amount || 1) * (unit ? (units[unit] ?? 0) : 640))
  return found && size > 0 && size <= 4000 ? size : undefined
}

const length = (options: string, name: string) =>
  pixels(new RegExp(`(?:^|,)\\s*${name}\\s*=([^,]*)`).exec(options)?.[1])

const image: Command = {
  settings: 1,
  make(_, [address = ''], options = '') {
    const url = address.trim()
    if (!url) throw new BadCommand('There is no address')
    const given = /\balt\s*=\s*(?:\{([^}]*)\}|([^,]*))/.exec(options)
    const alt = given?.[1] ?? given?.[2] ?? url.split(/[?#]/, 1)[0]!.split('/').at(-1)
    const width = length(options, 'width')
    const hProperties = width ? {width} : {height: length(options, 'height')}
    return [{type: 'image', url, alt, data: {hProperties}}]
  }
}

/** The commands that count anywhere. */
export const commands: Record<string, Command> = {
  textbf: style(node('strong')),
  textit: style(node('emphasis')),
  emph: style(node('emphasis')),
  texttt: style(element('code')),
  underline: style(element('u')),
  textcolor: paint('color', 'textcolor', 'argument'),
  colorbox: paint('background-color', 'colorbox', 'argument'),
  includegraphics: image
}

const each = (names: string, command: Command) =>
  Object.fromEntries(names.split(' ').map((name) => [name, command]))
const skip = (settings: number): Command => ({settings, make: () => []})
const keep = (settings: number): Command => ({
  settings,
  content: 'argument',
  options: true,
  make: (items) => (items.some(({type}) => type === 'row') ? spansOf(items) : items)
})
const mark = (item: Item): Command => ({make: () => [item]})

const symbols = `ldots … dots … textbackslash \\ textasciitilde ~ textasciicircum ^ textbar | textless <
textgreater > textdegree ° textbullet • textendash – textemdash — checkmark ✓ times × pm ± pounds £
euro € copyright © S § ss ß LaTeX LaTeX TeX TeX`

/** Spaces that keep their width, as in the blank `\underline{\hspace{2cm}}`. Each is about 4 pixels. */
const gap = (width = 4) => text('\u00a0'.repeat(Math.min(Math.ceil(width / 4), 50)))

/** Those that count in the argument of another command too. */
export const argumentCommands: Record<string, Command> = {
  ...commands,
  ...Object.fromEntries(
    [...symbols.matchAll(/(\S+)\s(\S+)/g)].map(
      ([, name, value]) => [name!, mark(text(value!))] as const
    )
  ),
  enspace: mark(gap(8)),
  quad: mark(gap(16)),
  qquad: mark(gap(32)),
  hspace: {settings: 1, make: (_, [width]) => [gap(pixels(width))]},
  textsuperscript: style(element('sup')),
  textsubscript: style(element('sub'))
}

/** Those that count inside an environment. */
export const innerCommands: Record<string, Command> = {
  ...argumentCommands,
  hfill: mark(text(' ')),
  ...each('newline linebreak', mark({type: 'break'})),
  ...each('hline toprule midrule bottomrule', {options: true, make: () => [{type: 'rule'}]}),
  ...each('cline cmidrule', {settings: 1, make: (_, [argument]) => [{type: 'rule', argument}]}),
  ...each('bf bfseries', style(node('strong'), 'rest')),
  ...each('it em itshape', style(node('emphasis'), 'rest')),
  ...each('tt ttfamily', style(element('code'), 'rest')),
  ...each(
    'centering raggedright raggedleft noindent tiny scriptsize footnotesize small normalsize large ' +
      'Large LARGE huge smallskip medskip bigskip addlinespace endhead endfirsthead tightlist',
    {make: () => []}
  ),
  ...each('label vspace rowcolor cellcolor captionsetup', skip(1)),
  ...each('setlength renewcommand setcounter', skip(2)),
  ...each('text textrm textsf textsc textnormal mbox makecell thead shortstack', keep(0)),
  ...each('parbox scalebox rotatebox', keep(1)),
  ...each('multirow resizebox', keep(2)),
  par: mark({type: 'par'}),
  tabularnewline: mark({type: 'row'}),
  color: paint('color', 'textcolor', 'rest'),
  url: {settings: 1, make: (_, [url = '']) => [{type: 'link', url, children: [text(url)]}]},
  href: {
    settings: 1,
    content: 'argument',
    make: (items, [url]) => [{type: 'link', url, children: spansOf(items)}]
  },
  caption: {content: 'argument', options: true, make: (children) => [{type: 'caption', children}]},
  multicolumn: {
    settings: 2,
    content: 'argument',
    make(children, [count = '', argument]) {
      if (!/^\s*[1-9]\d*\s*$/.test(count))
        throw new Error('\\multicolumn needs a number of columns')
      return [{type: 'multicolumn', count: Number(count), argument, children}]
    }
  }
}
