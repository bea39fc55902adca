import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {isBlank} from '../base/characters'
import {wait} from '../base/wait'
import type {Hooks} from '../readers/hooks'
import {OpenList, prefixSize, scanItem, type LinePlace} from '../readers/list'
import {lookLeft, previousLine, restOfLine} from '../upstream/lines'
import {closeFlow, enterContainer, isLazy, notesOf} from '../upstream/micromark'
import {indentBefore, take} from './tools'

declare module 'micromark-util-types' {
  interface ContainerState {
    chatList?: OpenList
  }
}

/** `indent` is how many columns of the prefix are consumed already. */
export function placeOf(context: TokenizeContext, indent: number): LinePlace {
  const before = lookLeft(context)
  const {level, previous = ''} = notesOf(context)
  return {
    line: before + restOfLine(context),
    from: before.length - indent,
    complete: true,
    interrupts: !!context.interrupt,
    previous: () => previousLine(context) || (level === 0 ? previous : '')
  }
}

const typeOf = (list?: OpenList) => (list?.item.number ? 'listOrdered' : 'listUnordered')

/** The stock list's tokens for the prefix of an item. */
function takePrefix(effects: Effects, {item, data}: OpenList, ok: State): State {
  const {indent, number, marker} = item
  const space = prefixSize(item) - indent - number.length - marker.length
  const rest = take(effects, 'listItemPrefixWhitespace', space, (code) => {
    effects.exit('listItemPrefix')
    return ok(code)
  })
  const afterNumber = take(effects, 'listItemMarker', marker.length, rest)
  return (code) => {
    effects.enter('listItemPrefix', data && {chatNode: {data}})
    return take(effects, 'listItemValue', number.length, afterNumber, {start: +number})(code)
  }
}

/** The stock list, with the dialect's rules for where items start and which lines they hold. */
export const listConstruct = (hooks: Hooks): Construct => ({
  name: 'chat:list',
  tokenize(effects, ok, nok) {
    const indent = indentBefore(this)
    const place = placeOf(this, indent)
    const item = scanItem(hooks, place)
    if (!item || item === wait || !this.containerState) return nok
    const list = (this.containerState.chatList = new OpenList(hooks, item, place.previous()))
    list.read(place.line.slice(place.from))
    return take(effects, 'linePrefix', item.indent - indent, (code) => {
      enterContainer(effects, typeOf(list))
      return takePrefix(effects, list, ok)(code)
    })
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const list = this.containerState?.chatList
      const place = placeOf(this, 0)
      const step = list?.step(place)
      if (step === 'ends') notesOf(this).notLazy = this.now().line
      if (!list || typeof step !== 'object') return nok
      const rest = place.line.slice(place.from)
      notesOf(this).inList = this.now().line
      list.take(step, isBlank(rest))
      list.read(rest)
      if (!step.item) return take(effects, 'listItemIndent', step.skip, ok)
      closeFlow(this)
      return take(effects, 'linePrefix', step.item.indent, takePrefix(effects, list, ok))
    }
  },
  exit(effects) {
    effects.exit(typeOf(this.containerState?.chatList))
  }
})

/** Ends a paragraph before a line that a rule does not let be lazy. */
export const notLazyConstruct: Construct = {
  tokenize(_, ok, nok) {
    return this.interrupt && isLazy(this) && notesOf(this).notLazy === this.now().line ? ok : nok
  }
}
