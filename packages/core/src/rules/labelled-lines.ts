// A label with a word after it is text. As a definition it would not show.
//
//   [Caller]: Hello?
//             ^
import type {Construct, State} from 'micromark-util-types'
import type {Rule} from '../readers/hooks'
import {forgetLabel} from '../upstream/micromark'

const isAddress = (text: string) =>
  /^[<#/?]|^[.~]+\/|\/.*\/|\/$|\w\.[A-Za-z]{2}|^[a-z]+:\S/.test(text)

const onlyAddresses = (definition: Construct): Construct => ({
  ...definition,
  tokenize(effects, ok, nok) {
    const after: State = (code) => {
      const token = this.events.findLast(([, {type}]) => type === 'definitionDestination')?.[1]
      if (token && isAddress(this.sliceSerialize(token))) return ok(code)
      forgetLabel(this)
      return nok(code)
    }
    return definition.tokenize.call(this, effects, after, nok)
  }
})

export const labelledLines: Rule = {changes: {definition: onlyAddresses}}
