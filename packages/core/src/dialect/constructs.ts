// Builds, from the rules' decisions, the constructs that micromark runs.
import {attention, definition, htmlText, labelEnd, setextUnderline} from 'micromark-core-commonmark'
import {gfm} from 'micromark-extension-gfm'
import {math} from 'micromark-extension-math'
import type {Construct, ConstructRecord, Extension} from 'micromark-util-types'
import {findEnd} from '../base/message-end'
import {startsOf} from '../base/wait'
import {blockConstruct} from '../constructs/block'
import {containerConstruct} from '../constructs/container-tag'
import {fenceConstruct} from '../constructs/fence'
import {formulaConstruct} from '../constructs/formula'
import {gluedHeadingConstruct, headingConstruct} from '../constructs/line'
import {notCodeConstruct, underlineConstruct} from '../constructs/line'
import {listConstruct, notLazyConstruct} from '../constructs/list'
import {quoteConstruct} from '../constructs/quote'
import {runConstruct} from '../constructs/runs'
import {lastSpanConstruct, spanConstruct} from '../constructs/span'
import {tableConstruct} from '../constructs/table'
import {mapConstructs} from '../constructs/tools'
import type {Hooks} from '../readers/hooks'
import {wholeText} from '../upstream/lines'
import {documentOf, notesOf} from '../upstream/micromark'
import {coreNames, type StockName} from '../upstream/names'

/** Stands for any character that has no construct of its own which succeeds. */
const any = ''

function at(hook: keyof Extension, characters: string, construct: Construct): Extension {
  const record: ConstructRecord = characters ? {} : {null: construct}
  for (const char of characters) {
    record[char === '\t' ? -2 : char === '\0' ? -1 : char.charCodeAt(0)] = construct
  }
  return {[hook]: record}
}

/** Notes what only the tokenizer of the whole document can see. */
const overviewConstruct = (hooks: Hooks): Construct => ({
  tokenize(_, __, nok) {
    const notes = notesOf(this)
    if (notes.document) return nok
    const text = wholeText(this)
    notes.document = documentOf(text)
    if (hooks.end.length > 0) notes.end = findEnd(text.replaceAll('\0', ''))
    return nok
  }
})

/** No container may open before the tag that the message starts inside of. */
const afterBeginning = (construct: Construct): Construct => ({
  ...construct,
  tokenize(effects, ok, nok) {
    return notesOf(this).begun ? construct.tokenize.call(this, effects, ok, nok) : nok
  }
})

/** `disabled` are the names that users' extensions disable. Of later extensions, each goes first. */
export function constructsFor(hooks: Hooks, disabled: readonly string[]): Extension[] {
  const has = (...fields: (keyof Hooks)[]) => fields.some((field) => hooks[field].length > 0)
  const change = (stock: Construct): Construct | undefined => {
    const name = stock.name as StockName
    if (hooks.drops.includes(name)) return undefined
    const tables = has(
      'cells',
      'surplus',
      'delimiter',
      'notRow',
      'end',
      'container',
      'fenceAfterText',
      'headingAfterText'
    )
    if (name === 'table' && tables) return tableConstruct(hooks, stock)
    const changed = hooks.changes.reduce((it, rule) => rule[name]?.(it) ?? it, stock)
    const isRun = name === 'attention' || name === 'strikethrough'
    return isRun && has('spaceless') ? runConstruct(hooks, changed) : changed
  }
  let extensions = [gfm(), math()].map((stock) => mapConstructs(stock, change))

  const disable: string[] = coreNames.filter((name) => hooks.drops.includes(name))
  const add = (on: boolean, ...place: Parameters<typeof at>) => on && extensions.push(at(...place))
  /** One of micromark's own constructs can only be disabled, by its name. */
  const replace = (name: string, on: boolean, ...[hook, characters, it]: Parameters<typeof at>) => {
    if (!on || disabled.includes(name)) return
    disable.push(name)
    add(true, hook, characters, {...it, name: `chat:${name}`})
  }
  for (const [hook, char, stock] of [
    ['contentInitial', '[', definition],
    ['text', '<', htmlText],
    ['text', ']', labelEnd],
    ['text', '*_', attention]
  ] as const) {
    const changed = change(stock) ?? stock
    replace(stock.name ?? '', changed !== stock, hook, char, changed)
  }

  const fences = has('innerFences', 'fenceCloser', 'fenceInfo', 'end')
  replace(
    'list',
    has('item', 'notItem', 'stays', 'itemData', 'begins'),
    'document',
    any,
    listConstruct(hooks)
  )
  replace('blockQuote', has('quote', 'notQuote', 'begins'), 'document', '>', quoteConstruct(hooks))
  const underline = underlineConstruct(hooks, setextUnderline)
  replace('setextUnderline', has('notUnderline'), 'flow', '-=', underline)
  replace('codeFenced', fences, 'flow', '`~', fenceConstruct(hooks))
  replace('codeFenced', has('fenceAfterText'), 'flow', any, fenceConstruct(hooks, 'paragraph'))
  const stockHeadings = !disabled.includes('headingAtx')
  add(has('headingAfterText') && stockHeadings, 'flow', any, gluedHeadingConstruct(hooks))
  add(has('notCode'), 'flowInitial', ' \t\0', notCodeConstruct(hooks))
  add(has('stays'), 'flow', any, notLazyConstruct)
  add(has('container'), 'flow', startsOf(hooks.container), containerConstruct(hooks, 'start'))
  add(has('container'), 'flow', any, containerConstruct(hooks, 'afterText'))
  add(has('heading'), 'flow', '#', headingConstruct(hooks))
  const headings = has('fenceAfterText') && stockHeadings
  replace('codeFenced', headings, 'flow', '#', fenceConstruct(hooks, 'heading'))
  add(has('block'), 'flow', startsOf(hooks.block), blockConstruct(hooks))
  add(has('formula'), 'text', startsOf(hooks.formula), formulaConstruct(hooks.formula))
  for (const rule of [...hooks.span].reverse()) add(true, 'text', rule.starts, spanConstruct(rule))
  add(has('end'), 'text', startsOf([...hooks.end, ...hooks.formula]), lastSpanConstruct(hooks))

  if (has('begins')) {
    extensions = extensions.map((extension) =>
      mapConstructs(extension, (it, hook) => (hook === 'document' ? afterBeginning(it) : it))
    )
    for (const characters of [any, ' \t\0']) {
      add(true, 'flowInitial', characters, containerConstruct(hooks, 'beginning'))
    }
  }
  add(has('end', 'block'), 'document', any, overviewConstruct(hooks))
  return [...extensions, {disable: {null: disable}}]
}
