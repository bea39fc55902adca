import type {Construct, Event, State, Token, TokenizeContext} from 'micromark-util-types'
import {fromCode, isBlank, outdent, skipSpace} from '../base/characters'
import type {Hooks} from '../readers/hooks'
import {tagAfterText, TagScanner} from '../readers/tag-scanner'
import {maxTagLevel, openingTag, rawNode, tagNode, type OpeningTag} from '../readers/tags'
import {restOfLine} from '../upstream/lines'
import {notesOf, tokenizeDocument} from '../upstream/micromark'
import {belongsToOther} from './table'
import {indentBefore, peekNextLine, take, takeParagraph} from './tools'

/**
 * A container tag. Its content is a document of its own. A construct must end where a line does,
 * so text that hugs the closing tag starts another such document, the tail, whose blocks are the
 * container's siblings. It lasts until a line opens the next container. An opening tag that is
 * `'afterText'` makes a paragraph of that text.
 *
 *   <think>content
 *   content</think>tail
 *   tail
 */
export function containerConstruct(
  hooks: Hooks,
  where: 'start' | 'afterText' | 'beginning'
): Construct {
  return {
    name: 'chatTagFlow',
    concrete: true,
    resolve: tokenizeContents,
    tokenize(effects, ok, nok) {
      let indent = indentBefore(this)
      let scanner = new TagScanner(hooks)
      let inTail = false
      let empty = true
      let previous: Token | undefined

      const enterChunk = () => {
        const chunk = effects.enter('chunkDocument', {contentType: 'document', previous})
        if (previous) previous.next = chunk
        previous = chunk
      }

      const enterContent = (tag: OpeningTag | undefined, line: string): State => {
        scanner = new TagScanner(hooks, tag)
        inTail = !tag
        empty = true
        previous = undefined
        return content(line)
      }

      const open = (tag: OpeningTag, line: string): State => {
        if (tag.hidden) return take(effects, 'chatData', tag.size, between(line.slice(tag.size)))
        if (tag.raw) {
          effects.enter('chatWhole')
          scanner = new TagScanner(hooks, tag)
          return take(effects, 'chatData', tag.size, raw(tag, '', line.slice(tag.size)))
        }
        effects.enter('chatParent').chatNode = tagNode('containerTag', tag, 'div')
        const after: State = (code) => enterContent(tag, line.slice(tag.size))(code)
        return take(effects, 'chatData', tag.size, after)
      }

      const content = (line: string): State => {
        const end = scanner.scan(line)
        const size = end < 0 ? line.length : end - scanner.closer.length
        empty &&= isBlank(line)
        if (size > 0) enterChunk()
        return take(effects, undefined, size, (code) => {
          if (end < 0) return lineEnd(size > 0)(code)
          if (size > 0) effects.exit('chunkDocument')
          const after = skipSpace(line, end)
          return take(
            effects,
            'chatData',
            after - size,
            (code) => (effects.exit('chatParent'), between(line.slice(after))(code))
          )(code)
        })
      }

      /** `source` is the content before this line. */
      const raw = (tag: OpeningTag, source: string, line: string): State => {
        const end = scanner.scan(line)
        const size = end < 0 ? line.length : skipSpace(line, end)
        source += end < 0 ? line : line.slice(0, end - scanner.closer.length)
        const stop: State = (code) => {
          effects.exit('chatWhole').chatNode = rawNode(tag, source, end >= 0)
          return between(line.slice(size))(code)
        }
        return take(effects, 'chatData', size, (code) => {
          if (end >= 0 || code === null) return stop(code)
          scanner.endLine()
          return peekNextLine(this, effects, (next = '', lazy) => {
            if (lazy) return stop
            const own = outdent(next, indent)
            const rest = raw(tag, source + fromCode(code), own)
            return take(
              effects,
              'lineEnding',
              1,
              take(effects, 'chatData', next.length - own.length, rest)
            )
          })(code)
        })
      }

      const between =
        (rest: string): State =>
        (code) => {
          const tag = openingTag(hooks, rest)
          return (tag ? open(tag, rest) : rest ? enterContent(undefined, rest) : done)(code)
        }

      const lineEnd =
        (inChunk: boolean): State =>
        (code) => {
          const stop: State = (code) => {
            if (inChunk) effects.exit('chunkDocument')
            if (!inTail) effects.exit('chatParent')
            return done(code)
          }
          if (code === null) return stop(code)
          scanner.endLine()
          return peekNextLine(this, effects, (line = '', lazy) => {
            if (lazy) return stop
            if (!inChunk) enterChunk()
            return (code) => {
              effects.consume(code)
              effects.exit('chunkDocument')
              return (code) => lineStart(line)(code)
            }
          })(code)
        }

      const lineStart = (line: string): State => {
        const start = skipSpace(line, 0)
        // Nested tags are often indented as in HTML, which must not turn them into code.
        if (empty && line[start] === '<') indent = Math.max(indent, start)
        const skip = Math.min(start, indent)
        const rest = line.slice(skip)
        const tag = inTail && !scanner.inFence ? openingTag(hooks, rest) : undefined
        return take(effects, 'linePrefix', skip, (code) =>
          (tag ? open(tag, rest) : content(rest))(code)
        )
      }

      const done: State = (code) => {
        effects.exit('chatGroup')
        return ok(code)
      }

      const line = restOfLine(this)
      const notes = notesOf(this)
      const afterText = where === 'afterText'
      const at = afterText ? tagAfterText(hooks, line) : 0
      const rest = at === undefined ? '' : line.slice(at)
      let tag = notes.level < maxTagLevel ? openingTag(hooks, rest) : undefined
      if (where === 'beginning') {
        tag = notes.begun ? undefined : hooks.begins[0]?.(line)
        notes.begun = true
      }
      if (!tag || (afterText && belongsToOther(hooks, this))) return nok
      if (this.interrupt) return ok
      effects.enter('chatGroup')
      return takeParagraph(effects, at ?? 0, (code) => open(tag, rest)(code))
    }
  }
}

/**
 * Finds the blocks of each content at once, so that its definitions are known before any text is
 * read. The events are not put in the flow now, whose resolvers would go over them a second time.
 */
function tokenizeContents(events: Event[], context: TokenizeContext): Event[] {
  const contents: Event[][] = []
  for (const event of events) {
    if (event[1].type !== 'chunkDocument') continue
    if (event[0] === 'enter' && !event[1].previous) contents.push([])
    contents[contents.length - 1]?.push(event)
  }
  for (const chunks of contents) hideBlankLines(tokenizeDocument(context, chunks))
  return events
}

/** Blank lines inside a container do not spread the list item that it is in. */
function hideBlankLines(events: Event[]): void {
  let lists = 0
  for (const [kind, token] of events) {
    if (token.type === 'listOrdered' || token.type === 'listUnordered') {
      lists += kind === 'enter' ? 1 : -1
    } else if (token.type === 'lineEndingBlank' && lists === 0) token.type = 'lineEnding'
  }
}
