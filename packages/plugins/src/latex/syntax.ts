// An environment that starts a line is one block of raw source. As markdown, it would end at its
// first blank line, and `\&` could not be told from `&`.
import type {Plugin} from '@dripmark/render'
import type {Code as CodeNode} from 'mdast'
import {charOf, endsLine, type Construct, type State, type TokenType} from '../shared/construct'
import {environments, isMention} from './environments'

const environment = 'latexEnvironment' as TokenType
const data = 'latexData' as TokenType

/** The `meta` of the code node that holds an environment. */
export const marker = 'environment'

const prefixes = Object.keys(environments).map((name) => `\\begin{${name}}`)

/** So that a missing `\end` swallows little, an environment gives up at what cannot be part of it. */
function continues(line: string, afterBlank: boolean, opener: string): boolean {
  if (/^\s*(?:#{1,6} |```|<\/think)/.test(line)) return false
  if (!afterBlank || /^$|^\s|^[%{}\\]|&|\\\\/.test(line)) return true
  // An item may have several paragraphs, but those do not start as markdown does.
  return !/tab|figure/.test(opener) && !/^(?:[-*+>] |\d+\. |\*\*|---|\|)/.test(line)
}

const construct: Construct = {
  name: 'latexEnvironment',
  concrete: true,
  prefixes,
  tokenize(effects, ok, nok) {
    const {interrupt, parser} = this
    const isLazy = () => parser.lazy[this.now().line]
    let opener = ''
    let closer = ''
    let depth = 1
    /** The end of the line so far, without its comment. */
    let recent = ''
    let blank = false
    let afterBlank = false

    const name: State = (code) => {
      opener += charOf(code)
      if (endsLine(code) || !prefixes.some((prefix) => prefix.startsWith(opener))) return nok(code)
      effects.consume(code)
      if (code !== 125) return name
      closer = opener.replace('begin', 'end')
      return effects.check({partial: true, tokenize: mention}, nok, interrupt ? ok : inside)
    }

    const mention: Construct['tokenize'] = (effects, ok, nok) => {
      let source = opener
      effects.enter(data)
      return function read(code): State | undefined {
        source += charOf(code)
        if (isMention(source)) return ok(code)
        if (code !== 32 || source.endsWith('  ')) return nok(code)
        effects.consume(code)
        return read
      }
    }

    const inside: State = (code) => {
      if (endsLine(code)) {
        effects.exit(data)
        return lineEnd(code)
      }
      effects.consume(code)
      blank &&= code === 32 || code! < 0
      if (recent !== '%' && !blank) recent = (recent + charOf(code)).slice(-24)
      if (recent.endsWith(opener)) depth++
      else if (recent.endsWith(closer)) depth--
      return inside
    }

    const lineEnd: State = (code) => {
      ;[afterBlank, blank, recent] = [blank, true, '']
      if (code === null || depth <= 0) return done(code)
      return effects.check({partial: true, tokenize: nextLine}, takeEnding, done)(code)
    }

    const nextLine: Construct['tokenize'] = (effects, ok, nok) => {
      let line = ''
      const read: State = (code) => {
        if (isLazy()) return nok(code)
        if (endsLine(code)) return continues(line, afterBlank, opener) ? ok(code) : nok(code)
        line += charOf(code)
        effects.consume(code)
        return read
      }
      return (code) => {
        effects.enter(data)
        effects.consume(code)
        return read
      }
    }

    const takeEnding: State = (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (code) => {
        if (endsLine(code)) return lineEnd(code)
        effects.enter(data)
        return inside(code)
      }
    }

    const done: State = (code) => {
      effects.exit(environment)
      return ok(code)
    }

    return (code) => {
      effects.enter(environment)
      effects.enter(data)
      return name(code)
    }
  }
}

/** The line of the source that each node's value has reached. */
const lines = new WeakMap<object, number>()

export const syntax: Plugin['syntax'] = {
  extensions: [{flow: {92: construct}}],
  mdastExtensions: [
    {
      enter: {
        latexEnvironment(token) {
          this.enter({type: 'code', lang: 'latex', meta: marker, value: ''}, token)
        }
      },
      exit: {
        latexData(token) {
          const node = this.stack.at(-1) as CodeNode
          const {line} = token.start
          node.value += '\n'.repeat(line - (lines.get(node) ?? line)) + this.sliceSerialize(token)
          lines.set(node, line)
        },
        latexEnvironment(token) {
          this.exit(token)
        }
      }
    }
  ]
}
