import {named} from '../shared/hast'
import {tag, text, type Node} from '../shared/run'
import {blocksOf, spansOf, splitAt, type Item} from './items'
import {tabular} from './tabular'

interface Environment {
  /** How many arguments in braces follow its name. */
  count: number
  make(items: Item[], parts: {options: string; last: string}): Node[]
}

const box = (name: string, className: string, children: Node[]): Node => ({
  ...tag(name, named(className), children),
  type: 'block'
})

const styles = {a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman'}
const counters: Record<string, string> = {alph: 'a', Alph: 'A', roman: 'i', Roman: 'I'}

/** For `[label=(\alph*)]` or `[(a)]`. A selector cannot tell `a` from `A` in `type`, hence the class. */
function numbering(options: string) {
  const counter = /\\([aA]lph|[rR]oman)/.exec(options)?.[1]
  const type = counter ? counters[counter] : /^\W*([aAiI])\W*$/.exec(options)?.[1]
  const style = styles[type as keyof typeof styles]
  return type ? {className: ['dripmark-list', `dripmark-${style}`], type} : named('list')
}

const isParagraph = (node?: Node) => node?.type === 'paragraph'

const list = (ordered: boolean): Environment => ({
  count: 0,
  make(items, {options}) {
    const [before, ...parts] = splitAt(items, 'item')
    const children = parts.map(({mark, items}) => {
      const own = mark!.children
      const label = own ? [{type: 'strong', children: spansOf(own)}, text(' ')] : []
      const data = own && {hProperties: named('labelled')}
      const blocks = blocksOf([...label, ...items])
      const spread = blocks.some((block, at) => isParagraph(block) && isParagraph(blocks[at + 1]))
      return {type: 'listItem', spread, children: blocks, data}
    })
    const start = ordered ? Number(/\bstart=(\d{1,9})/.exec(options)?.[1] ?? 1) : null
    const data = {hProperties: numbering(ordered ? options : '')}
    const node = {type: 'list', ordered, start, spread: false, children, data}
    return [...blocksOf(before!.items), ...(children.length > 0 ? [node] : [])]
  }
})

const isCaption = ({type}: Item) => type === 'caption'

/** A caption stays on the side that it was written on. */
const float: Environment = {
  count: 0,
  make(items) {
    const at = items.findIndex(isCaption)
    if (at < 0) return [box('figure', 'float', blocksOf(items))]
    const caption = tag('figcaption', {}, spansOf([items[at]!]))
    const [before, after] = [blocksOf(items.slice(0, at)), blocksOf(items.slice(at + 1))]
    const children = before.length > 0 ? [...before, ...after, caption] : [caption, ...after]
    return [box('figure', 'float', children)]
  }
}

const table = (count: number): Environment => ({
  count,
  make(items, parts) {
    const node = tabular(
      parts.last,
      items.filter((item) => !isCaption(item))
    )
    const tables = node.children!.length > 0 ? [node] : []
    const caption = items.find(isCaption)
    return caption ? float.make([caption, ...tables], parts) : tables
  }
})

const plain = (count: number): Environment => ({count, make: (items) => blocksOf(items)})

export const environments: Record<string, Environment> = {
  tabular: table(1),
  'tabular*': table(2),
  tabularx: table(2),
  longtable: table(1),
  itemize: list(false),
  enumerate: list(true),
  description: list(false),
  figure: float,
  'figure*': float,
  subfigure: {...float, count: 1},
  table: float,
  'table*': float,
  minipage: plain(1),
  flushleft: plain(0),
  center: {count: 0, make: (items) => [box('div', 'center', blocksOf(items))]},
  quote: {count: 0, make: (items) => [{type: 'blockquote', children: blocksOf(items)}]}
}

export const environmentOf = (name: string) =>
  Object.hasOwn(environments, name) ? environments[name] : undefined

/** For the start of a source: the environment is only being named, as the words after it show. */
export const isMention = (source: string) =>
  /^\\begin\{(?!center|quote|flushleft)[^}]+\} ?[^\s\\{[%]|^[^}]+\}[,.;:)]/.test(source)
