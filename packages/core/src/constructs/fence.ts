import {codeFenced} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'
import {fromCode} from '../base/characters'
import {ask} from '../base/wait'
import {isAfter, restOfLine} from '../upstream/micromark'
import type {Hooks} from './hooks'
import {masked} from './masked'
import {endsLine} from './tools'

/** Counts the fences that are open inside a fence. While one is, nothing closes it. */
export interface InnerFences {
  depth: number
  /** Reads a whole line of content. */
  push(line: string): void
}

/** For an opening line, from its marker on. */
export const innerFencesOf = (hooks: Hooks, opening: string): InnerFences | undefined =>
  ask(hooks.innerFences, (rule) => rule(opening))

/** The stock fence, which does not see the markers of lines that lie in an inner fence. */
export const fenceConstruct = (hooks: Hooks): Construct =>
  masked({...codeFenced, name: 'chatFence'}, (context) => {
    const inner = innerFencesOf(hooks, restOfLine(context))
    if (!inner) return (code) => code
    const first = context.now().line
    let seen = context.now()
    let line = ''
    return (code) => {
      const now = context.now()
      // The construct reads ahead and comes back; each character counts once.
      const fresh = isAfter(now, seen)
      if (fresh && now.line > first) {
        if (now.line > seen.line) {
          inner.push(line)
          line = ''
        }
        if (!endsLine(code)) line += fromCode(code)
      }
      if (fresh) seen = now
      return inner.depth > 0 && (code === 96 || code === 126) ? 120 : code
    }
  })
