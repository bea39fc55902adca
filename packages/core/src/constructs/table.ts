import type {Construct, Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'
import {runStart, skipSpace, sourceLength, trim} from '../base/characters'
import {reaches, stopsAt} from '../base/message-end'
import {ask} from '../base/wait'
import type {Hooks} from '../readers/hooks'
import {delimiterRow, divide, noAlign} from '../readers/table'
import type {Align, Divided, OpenTable} from '../readers/table'
import {restOfLine} from '../upstream/lines'
import {isLazy, notesOf, setAlign} from '../upstream/micromark'
import {linesBefore, peekNextLine, take, takeParagraph, within} from './tools'

const tables = new WeakMap<TokenizeContext, OpenTable>()

/** The table whose row the line before was. */
function tableBefore(context: TokenizeContext): OpenTable | undefined {
  const before = context.events.findLast(
    ([, {type}]) => type !== 'lineEnding' && type !== 'linePrefix'
  )
  return /^table(?:Head|Row)$/.test(before?.[1].type ?? '') ? tables.get(context) : undefined
}

function isRow(hooks: Hooks, context: TokenizeContext): boolean {
  const table = tableBefore(context)
  return !!table && !ask(hooks.notRow, (rule) => rule(restOfLine(context), true, table))
}

/** Whether this line lazily continues a paragraph, if only as a header, or is the row of a table. */
export const belongsToOther = (hooks: Hooks, context: TokenizeContext): boolean =>
  isLazy(context)
    ? !!context.interrupt || notesOf(context).header === context.now().offset
    : isRow(hooks, context)

/** The tokens from which the stock resolver makes cells. */
function takeRow(effects: Effects, row: string, {pipes, end}: Divided, ok: State): State {
  const parts: [TokenType, number][] = []
  let from = 0
  for (const to of [...pipes, end]) {
    const start = Math.min(to, skipSpace(row, from))
    const last = Math.max(start, runStart(row, ' \t\0', to))
    parts.push(['whitespace', start - from], ['data', last - start], ['whitespace', to - last])
    if (to < end) parts.push(['tableCellDivider', 1])
    from = to + 1
  }
  const inside = (exit: State) =>
    parts.reduceRight((next, [type, size]) => take(effects, type, size, next), exit)
  return within(effects, 'tableRow', inside, ok)
}

/** The stock table, with the dialect's rules. Like that, it is tried anew on each row. */
export const tableConstruct = (hooks: Hooks, stock: Construct): Construct => ({
  ...stock,
  resolveAll(events, context) {
    const resolved = stock.resolveAll?.(events, context) ?? events
    context.events.forEach(([kind, token], index) => {
      if (kind !== 'enter' || token.type !== 'table') return
      setAlign(token, context.events[index + 1]?.[1].chatNode as Align[])
    })
    return resolved
  },
  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    const table = tableBefore(this)
    if (table && isLazy(this)) return nok
    if (table && isRow(hooks, this)) {
      const divided = divide(hooks, line, table.columns)
      table.previous = line
      return takeRow(effects, line, divided, takeParagraph(effects, line.length - divided.end, ok))
    }

    const {end} = notesOf(this)
    const above = () => trim((this.interrupt && linesBefore(this).at(-1)) || '')
    const mayStop = !isLazy(this) && line[0] === '|' && !!end
    const stops = mayStop && hooks.end.some((rule) => rule.isHeader(trim(line), above()))
    const head = effects.enter('tableHead')
    const done =
      (align: Align[], previous = ''): State =>
      (code) => {
        head.chatNode = align
        if (this.interrupt) notesOf(this).header = head.start.offset
        else tables.set(this, {header: line, columns: align.length, previous})
        effects.exit('tableHead')
        return ok(code)
      }

    return takeRow(effects, line, divide(hooks, line), (code) => {
      if (stops && reaches(end, this.now().offset)) return done(noAlign(hooks, line))(code)
      if (code === null) return nok(code)
      return peekNextLine(this, effects, (next = '', lazy, offset) => {
        const stopped = () => stops && stopsAt(end, offset + sourceLength(next))
        const align = lazy ? undefined : delimiterRow(hooks, () => line, next, true, stopped)
        if (typeof align !== 'object') return nok
        const filler = (exit: State) => take(effects, 'tableDelimiterFiller', next.length, exit)
        return take(
          effects,
          'lineEnding',
          1,
          within(effects, 'tableDelimiterRow', filler, done(align, next))
        )
      })(code)
    })
  }
})
