// Reasoning, `<details>` and the user's `tags` hold markdown of their own, and `rawTags` text.
//
//   <think>
//   ^
//   - First, check the **units**.
//   </think>
import {wait} from '../base/wait'
import type {Rule, RuleOptions} from '../readers/hooks'
import type {SpanRule} from '../readers/span'
import {namedTags, rawNode, readTag, tagNode} from '../readers/tags'
import type {ContainerRule, OpeningTag} from '../readers/tags'

const reasoning = ['think', 'thinking']

/** A raw tag that opens and closes inside a line. */
function rawSpan(names: readonly string[], tags: ContainerRule): SpanRule {
  const closerAt = (text: string, {name}: OpeningTag) => text.search(new RegExp(`</${name}>`, 'i'))
  return {
    starts: '<',
    scope(text) {
      const tag = readTag(text, names)
      if (!tag) return tags.mayOpen(text) ? text.length : 1
      const at = closerAt(text, tag)
      return at < 0 ? text.length : at + tag.name.length + 2
    },
    read(text) {
      const tag = readTag(text, names)
      const at = tag ? closerAt(text, tag) : -1
      if (!tag || at < tag.size) return undefined
      const {value, data} = rawNode(tag, text.slice(tag.size, at), true)
      return [{size: at + tag.name.length + 3, node: {type: 'inlineCode', value, data}}]
    },
    shows: (text) => (/^<[^>]*>[\s,.;:)]/.test(text) || text.length < 2 ? undefined : 'nothing')
  }
}

export function containerTags(options: RuleOptions): Rule {
  const [tags = [], raw = []] = [options.tags, options.rawTags].map((names) =>
    names.map((name) => name.toLowerCase())
  )
  const own = [...tags, ...raw]
  const container = namedTags([...reasoning, 'details', 'summary', ...own], reasoning, raw)
  if (own.length === 0) return {container}
  return {
    container,
    span: raw.length > 0 ? rawSpan(raw, namedTags(raw, [])) : [],
    // A tag that closes itself is a block on a line of its own, and otherwise part of its text.
    voidTag(html) {
      const tag = readTag(html, own, true)
      return tag && tagNode('inlineTag', tag, 'span')
    },
    block: {
      starts: '<',
      open(text, {complete, paragraph}) {
        const tag = paragraph ? undefined : readTag(text, own, true)
        if (tag?.size !== text.length) return undefined
        const isRaw = raw.includes(tag.name)
        const node = () => (isRaw ? rawNode(tag, '', true) : tagNode('containerTag', tag, 'div'))
        return complete ? {node} : wait
      }
    }
  }
}
