import type {Fence} from '@dripmark/render'
import {checkOptions, flag, isRecord, positive, type Rule} from '../shared/options'
import {iconNames, readIcon, readIcons, type IconName} from './icons'
import type {SaveMath} from './math'

type TableCopy = 'tsv' | 'csv' | 'markdown' | 'row' | 'cell'

interface ActionButton {
  /** The button's name: its text, or the tooltip of its icon. */
  label: string
  /** SVG markup, or a short text. */
  icon?: string
  /** Shown and announced once `onClick` has finished, such as 'Applied'. */
  done?: string
}

interface CodeAction extends ActionButton {
  for?: 'code'
  /** Whether a code block gets the button. It is asked once the block has closed. */
  when?: (fence: Fence) => boolean
  onClick: (fence: Fence) => unknown
}

interface TableAction extends ActionButton {
  for: 'table'
  /** `rows` holds the text of each cell, with the header first. */
  onClick: (table: {rows: string[][]}) => unknown
}

/** A button of the app's own. While a promise from `onClick` is pending, it takes no other click. */
export type Action = CodeAction | TableAction

export interface ControlsOptions {
  /** A bar on code and on what it drew. All but `lineNumbers` are on by default. */
  code?: boolean | {copy?: boolean; download?: boolean; wrap?: boolean; lineNumbers?: boolean}
  /** Code with more lines than this is folded. Default 50; `Infinity` for never. */
  collapseAfter?: number
  /** A bar under tables. All are on by default. `copy` may list the ways to offer. */
  tables?: boolean | {copy?: boolean | TableCopy[]; download?: boolean; enlarge?: boolean}
  /** More buttons in the bar of a diagram, chart or preview. All are on by default. */
  figures?: boolean | {source?: boolean; enlarge?: boolean; svg?: boolean; png?: boolean}
  /** SVG markup, or a short text, in place of our icons. */
  icons?: Partial<Record<IconName, string>>
  /** The app's own buttons, such as Run or Apply. */
  actions?: Action[]
  /** Enlarge an image on a click. Default true. */
  zoom?: boolean
  /** Ask before an external link opens: always, or if a function says so. Default false. */
  confirmLinks?: boolean | ((url: string) => boolean)
  /** Copying a selection gives markdown. Default true. */
  copyMarkdown?: boolean
  /** Gives display formulas a button that saves them. Pass `mathToSvg` from the math-svg subpath. */
  saveMath?: SaveMath
}

const tableCopies: TableCopy[] = ['tsv', 'csv', 'markdown', 'row', 'cell']

const callback: Rule = [(value) => typeof value === 'function', 'a function']
const text: Rule = [(value) => typeof value === 'string' && value !== '', 'a string']
const icon: Rule = [
  (value) => text[0](value) && !!readIcon(value as string),
  'the markup of one <svg>, or a short text'
]
const switches: Rule = [(value) => flag[0](value) || isRecord(value), 'a boolean or an object']
const copies: Rule = [
  (value) =>
    flag[0](value) ||
    (Array.isArray(value) && value.every((way: TableCopy) => tableCopies.includes(way))),
  `a boolean, or a list of ${tableCopies.join(', ')}`
]
const isAction = (value: unknown) => isRecord(value) && !!value.label && !!value.onClick

function check(options: ControlsOptions) {
  checkOptions('controls', options, {
    code: switches,
    collapseAfter: positive,
    tables: switches,
    figures: switches,
    icons: [isRecord, 'an object'],
    actions: [
      (value) => Array.isArray(value) && value.every(isAction),
      'an array of objects with a `label` and an `onClick`'
    ],
    zoom: flag,
    confirmLinks: [(value) => /^(boolean|function)$/.test(typeof value), 'a boolean or a function'],
    copyMarkdown: flag,
    saveMath: [callback[0], 'a function, such as `mathToSvg`']
  })
  const part = (path: string, value: unknown, rules: Record<string, Rule>) =>
    isRecord(value) && checkOptions('controls', value, rules, `${path}.`)
  part('code', options.code, {copy: flag, download: flag, wrap: flag, lineNumbers: flag})
  part('tables', options.tables, {copy: copies, download: flag, enlarge: flag})
  part('figures', options.figures, {source: flag, enlarge: flag, svg: flag, png: flag})
  if (options.icons)
    part('icons', options.icons, Object.fromEntries(iconNames().map((name) => [name, icon])))
  options.actions?.forEach((action, index) =>
    part(`actions[${index}]`, action, {
      label: text,
      icon,
      done: text,
      for: [(value) => value === 'code' || value === 'table', "'code' or 'table'"],
      ...(action.for !== 'table' && {when: callback}),
      onClick: callback
    })
  )
}

const partsOf = <Parts extends object>(given: boolean | Parts | undefined): Partial<Parts> =>
  typeof given === 'object' ? given : {}

/** The options, checked and with their defaults. */
export function readOptions(options: ControlsOptions) {
  check(options)
  const [code, tables] = [partsOf(options.code), partsOf(options.tables)]
  const figure = (name: 'source' | 'enlarge' | 'svg' | 'png') =>
    partsOf(options.figures)[name] ?? options.figures !== false
  const {copy = true} = tables
  return {
    code: {
      copy: code.copy ?? true,
      download: code.download ?? true,
      wrap: code.wrap ?? true,
      lineNumbers: code.lineNumbers ?? false
    },
    collapseAfter: options.collapseAfter ?? 50,
    tables: {
      copy: copy === true ? tableCopies : copy || [],
      download: tables.download ?? true,
      enlarge: tables.enlarge ?? true
    },
    figures: {
      source: figure('source'),
      enlarge: figure('enlarge'),
      svg: figure('svg'),
      png: figure('png')
    },
    icons: readIcons(options.icons),
    actionIcons: options.actions?.map(({icon}) => (icon ? readIcon(icon) : undefined)) ?? []
  }
}

export type Settings = ReturnType<typeof readOptions>
