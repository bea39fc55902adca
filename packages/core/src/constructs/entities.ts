// The stock character references, with a decoder that works under Trusted Types.
import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import {characterReference} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {decodeName, decodeString} from '../base/entities'
import type {Tree} from '../base/tree'
import {restOfLine} from '../upstream/lines'
import {lookAhead} from './span'
import type {Syntax} from './syntax'
import {take, within} from './tools'

const reference: Construct = {
  name: 'chat:characterReference',
  tokenize(effects, ok, nok) {
    if (restOfLine(this)[1] === '#') return characterReference.tokenize.call(this, effects, ok, nok)
    const text = lookAhead(this, /^&[A-Za-z\d]{0,31}/)
    const value = text.length > 2 && text.endsWith(';') ? decodeName(text.slice(1, -1)) : undefined
    if (!value) return nok
    return within(
      effects,
      'characterReference',
      (exit) => take(effects, 'chatText', text.length, exit, {value}),
      ok
    )
  }
}

const handlers: MdastExtension = {
  exit: {
    chatText({chatNode}) {
      const node = this.stack[this.stack.length - 1] as Tree
      node.value = `${node.value}${(chatNode as Tree).value}`
    },
    labelText(token) {
      const source = this.sliceSerialize(token)
      const identifier = normalizeIdentifier(source).toLowerCase()
      Object.assign(this.stack[this.stack.length - 2] ?? {}, {
        label: decodeString(source),
        identifier
      })
    }
  }
}

/** The same syntax, for our own parses. It comes first, so that users' extensions can override it. */
export function withEntities({extensions, mdastExtensions}: Syntax): Syntax {
  const disabled = extensions.some(({disable}) => disable?.null?.includes('characterReference'))
  const own = {
    text: {38: reference},
    string: {38: reference},
    disable: {null: ['characterReference']}
  }
  return {
    extensions: disabled ? extensions : [own, ...extensions],
    mdastExtensions: [handlers, ...mdastExtensions]
  }
}
