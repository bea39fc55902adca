import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'
import {describe, DripmarkError} from '../base/error'
import type {OpeningTag} from '../readers/tags'
import {departures} from '../rules/index'

/** The ways in which the `chat` dialect departs from GFM. */
export type Departures = Record<(typeof departures)[number], boolean>

export interface Options {
  /** Default `'chat'`. `'gfm'` is stock `gfm()` and `math()`. */
  dialect?: 'chat' | 'gfm' | 'commonmark'
  /** Switches single rules of the `chat` dialect off, as in `{callouts: false}`. */
  chat?: Partial<Departures>
  /** Whether unfinished syntax shows already styled (the default) or waits. */
  pending?: 'preview' | 'hold'
  /** Container tags, beside the built-in ones. */
  tags?: readonly string[]
  /** Tags whose content is text, never markdown. Each becomes a code node with `data.tag`. */
  rawTags?: readonly string[]
  /** More tags that fold as reasoning, such as `'seed:think'`. */
  reasoningTags?: readonly string[]
  /** The prompt's template has opened `<think>` already, so the message starts inside it. */
  startsInReasoning?: boolean
  extensions?: readonly Extension[]
  mdastExtensions?: readonly (MdastExtension | MdastExtension[])[]
  limits?: {
    /** Characters in a message. Default 8,000,000. */
    maxLength?: number
    /** Levels of nesting. Default 100. */
    maxDepth?: number
    /** Spans that are open at once in a paragraph. Default 1,000. */
    maxSpans?: number
    /**
     * Past a limit, the rest is plain text; with `'block'`, only the block that passed it.
     * `'throw'` (the default) also throws the error.
     */
    overflow?: 'throw' | 'text' | 'block'
  }
  /** Hears of errors that are not thrown: a listener's, or a limit with `overflow: 'text'`. */
  onError?: (error: unknown) => void
}

/** What decides the meaning of a text. */
export interface Grammar {
  gfm: boolean
  /** All false outside the `chat` dialect. */
  chat: Departures
  tags: readonly string[]
  rawTags: readonly string[]
  reasoningTags: readonly string[]
  startsInReasoning: boolean
  extensions: readonly Extension[]
  mdastExtensions: readonly (MdastExtension | MdastExtension[])[]
}

export interface Settings {
  grammar: Grammar
  hold: boolean
  limits: Required<NonNullable<Options['limits']>>
  onError: (error: unknown) => void
  /** Hears of each tag that opens a container or does not show. The splitter needs their places. */
  onTag?: ((tag: OpeningTag, start: number, container?: Extent) => void) | undefined
}

/** Where something lies in the text. Its `end` counts once it is `closed`. */
export interface Extent {
  readonly start: number
  readonly end: number
  readonly closed: boolean
}

/** The last few that were used. Their tables take longer to build than a short answer to read. */
const recent: {inputs: unknown[]; grammar: Grammar}[] = []
const maxRecent = 16

/** The same object for the same inputs. */
function grammarFor(inputs: unknown[], create: () => Grammar): Grammar {
  const index = recent.findIndex((known) => known.inputs.every((it, at) => it === inputs[at]))
  const [entry = {inputs, grammar: create()}] = index < 0 ? [] : recent.splice(index, 1)
  if (recent.unshift(entry) > maxRecent) recent.pop()
  return entry.grammar
}

let defaults: Settings | undefined

/** Checks options and fills in defaults. Unknown keys pass: adapters share one options object. */
export function resolveOptions(options?: Options): Settings {
  if (options === undefined) return {...(defaults ??= resolveOptions({})), onError: console.error}
  check(isRecord(options), 'options', options, 'an object')
  const {chat = {}, limits = {}, tags = [], extensions = [], mdastExtensions = []} = options
  const {
    rawTags = [],
    reasoningTags = [],
    startsInReasoning = false,
    onError = console.error
  } = options
  const dialect = oneOf('dialect', options.dialect, ['chat', 'gfm', 'commonmark'])

  check(isRecord(chat), 'chat', chat, 'an object such as {callouts: false}')
  for (const [name, value] of Object.entries(chat)) {
    oneOf('chat', name, departures)
    check(value === undefined || typeof value === 'boolean', `chat.${name}`, value, 'a boolean')
  }
  for (const [name, list] of Object.entries({tags, rawTags, reasoningTags})) {
    check(Array.isArray(list), name, list, "an array such as ['side-note']")
    for (const tag of list) {
      const valid = typeof tag === 'string' && /^[a-z][\w:-]*$/i.test(tag)
      check(valid, name, tag, "names without brackets, such as 'side-note'")
    }
  }
  check(typeof startsInReasoning === 'boolean', 'startsInReasoning', startsInReasoning, 'a boolean')
  for (const [name, list] of Object.entries({extensions, mdastExtensions})) {
    check(Array.isArray(list), name, list, 'an array')
    for (const item of list) {
      check(item && typeof item === 'object', name, item, 'objects: call the function, as in gfm()')
    }
  }
  check(isRecord(limits), 'limits', limits, 'an object such as {maxDepth: 50}')
  check(typeof onError === 'function', 'onError', onError, 'a function')

  const lists = [
    Object.entries(chat).flat(),
    tags,
    rawTags,
    reasoningTags,
    extensions,
    mdastExtensions.flat()
  ]
  const inputs: unknown[] = [dialect, startsInReasoning]
  for (const list of lists) inputs.push(list.length, ...list)
  const grammar = (): Grammar => ({
    gfm: dialect !== 'commonmark',
    chat: Object.fromEntries(
      departures.map((name) => [name, dialect === 'chat' && chat[name] !== false])
    ) as Departures,
    tags: [...tags],
    rawTags: [...rawTags],
    reasoningTags: [...reasoningTags],
    startsInReasoning,
    extensions: [...extensions],
    mdastExtensions: [...mdastExtensions]
  })
  return {
    grammar: grammarFor(inputs, grammar),
    hold: oneOf('pending', options.pending, ['preview', 'hold']) === 'hold',
    limits: {
      maxLength: count('limits.maxLength', limits.maxLength ?? 8_000_000),
      maxDepth: count('limits.maxDepth', limits.maxDepth ?? 100),
      maxSpans: count('limits.maxSpans', limits.maxSpans ?? 1000),
      overflow: oneOf('limits.overflow', limits.overflow, ['throw', 'text', 'block'])
    },
    onError
  }
}

const isRecord = (value: unknown) => !!value && typeof value === 'object' && !Array.isArray(value)

export function check(valid: unknown, name: string, value: unknown, expected: string): void {
  if (valid) return
  throw new DripmarkError(
    'invalid-option',
    `\`${name}\` cannot be ${describe(value)}. Use ${expected}.`
  )
}

/** The first choice is the default. */
function oneOf<Value extends string>(
  name: string,
  value: string | undefined,
  choices: readonly [Value, ...Value[]]
): Value {
  const found = value === undefined ? choices[0] : choices.find((choice) => choice === value)
  if (!found) check(false, name, value, `one of '${choices.join("', '")}'`)
  return found as Value
}

export function count(name: string, value: number): number {
  const valid = value === Infinity || (Number.isInteger(value) && value > 0)
  check(valid, name, value, 'a whole number above 0')
  return value
}
