// Open models mark their reasoning in many ways, and some leave the opening tag to the template.
//
//   [THINK]Easy one.[/THINK]        <|channel|>analysis<|message|>Easy one.<|end|>
//   ^                               ^
import {skipSpace} from '../base/characters'
import type {Rule, RuleOptions} from '../readers/hooks'
import type {SpanRule} from '../readers/span'
import {namedTags, type ContainerRule, type OpeningTag} from '../readers/tags'

const builtIn = ['thought', 'reasoning', 'mm:think']

const think = (closers: readonly string[]) => ({
  name: 'think',
  attributes: {},
  reasoning: true,
  closers
})
const hidden = {name: '', attributes: {}, hidden: true} as const
const channel = (name: string) =>
  ['<|start|>assistant', ''].map((start) => `${start}<|channel|>${name}<|message|>`)

/** The rule for tags that are written in one way only. */
function fixedTags(tags: [text: string, tag: Omit<OpeningTag, 'size'>][]): ContainerRule {
  return {
    starts: '<[◁',
    open(line) {
      const [text, tag] = tags.find(([text]) => line.startsWith(text)) ?? []
      return text && tag ? {...tag, size: skipSpace(line, text.length)} : undefined
    },
    mayOpen: (typed) => tags.some(([text]) => text.startsWith(typed))
  }
}

/** In a line, a name with a colon would make a link or a placeholder, and no tag. */
const tagsInLine = (names: readonly string[]): SpanRule => ({
  starts: '<',
  scope: /^<\/?[\w:-]{0,64}/,
  read: (value) =>
    value.endsWith('>') && names.includes(value.replace(/[</>]/g, '').toLowerCase())
      ? [{size: value.length, node: {type: 'html', value}}]
      : undefined
})

export function reasoning({
  chat,
  tags,
  rawTags,
  reasoningTags,
  startsInReasoning
}: RuleOptions): Rule {
  if (!chat.containerTags) return {}
  const lower = (names: readonly string[]) => names.map((name) => name.toLowerCase())
  const own = [...builtIn, ...lower(reasoningTags)].filter(
    (name) => !lower([...tags, ...rawTags]).includes(name)
  )
  const closingTags = ['think', 'thinking', ...own].map((name) => `</${name}>`)
  const each = (texts: string[], tag: Omit<OpeningTag, 'size'>) =>
    texts.map((text): [string, typeof tag] => [text, tag])

  const fixed = fixedTags([
    ...each(['[THINK]'], think(['[/think]'])),
    ...each(['◁think▷'], think(['◁/think▷'])),
    ...each(channel('analysis'), think(['<|end|>', '<|return|>', '<|call|>'])),
    ...each([...channel('final'), ...channel('commentary')], hidden),
    ...each([...closingTags, '[/THINK]', '◁/think▷'], hidden)
  ])
  const named = namedTags(own, own)
  const opening = namedTags(['think', 'thinking', ...own], [])

  // A model may write the opening tag all the same.
  const begins = (line: string): OpeningTag => {
    const indent = skipSpace(line, 0)
    const tag = opening.open(line.slice(indent)) ?? fixed.open(line.slice(indent))
    const closers = [...closingTags, '[/think]', '◁/think▷', '<|end|>']
    return {...think(closers), size: tag && !tag.hidden ? indent + tag.size : indent}
  }

  return {
    container: [named, fixed],
    span: tagsInLine(own.filter((name) => name.includes(':'))),
    // A closing tag whose opening tag is missing still parts the reasoning from the answer.
    voidTag: (html) => (closingTags.includes(html) ? {type: 'break'} : undefined),
    ...(startsInReasoning && {begins})
  }
}
