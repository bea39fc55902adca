import {DripmarkError} from '@dripmark/core/diffs'
import type {Element} from 'hast'
import type {Plugin} from './plugin'

/** The words that Dripmark adds to a message. Plugins have more. */
export interface Labels {
  reasoning?: string
  footnotes?: string
  /** Followed by the reference's number. */
  backToReference?: string
  loadImage?: string
  retryImage?: string
  /** The accessible name of a code block, which its file or language follows. */
  code?: string
  note?: string
  tip?: string
  important?: string
  warning?: string
  caution?: string
  [name: string]: string | undefined
}

export interface RenderOptions {
  /** Whether a single newline is a `<br>`. Default true. */
  breaks?: boolean
  /**
   * Which remote images load without a click: all, those of some hosts (`'example.com'`,
   * `'*.example.com'`) or folders (`'https://example.com/img/'`), or those that a function accepts.
   * Relative addresses, `blob:` and raster `data:` load unless this is `false`.
   */
  allowImages?: boolean | readonly string[] | ((url: string) => boolean)
  /** More schemes for links, such as `['vscode']`. */
  allowSchemes?: readonly string[]
  /** The `target` of links to the web, such as `'_blank'`. Relative links and footnotes get none. */
  linkTarget?: string
  /** Rewrites or drops each address, in place of the check of its scheme. Scripts never pass. */
  urlTransform?: (url: string, key: string, node: Readonly<Element>) => string | null | undefined
  allowedElements?: readonly string[]
  disallowedElements?: readonly string[]
  /** Keeps the content of the elements that are not allowed. */
  unwrapDisallowed?: boolean
  /** Starts every id. The default differs for each message. */
  idPrefix?: string
  labels?: Labels
  plugins?: readonly Plugin[]
  /** Hears of errors in plugins and components. Default `console.error`. */
  onError?: (error: unknown) => void
}

/** A task item that the reader has just checked or unchecked. */
export interface Task {
  /** Its place among the task items of the message, from 0. */
  index: number
  checked: boolean
  /** The words of its first paragraph. */
  text: string
}

export interface Settings extends RenderOptions {
  idPrefix: string
  plugins: readonly Plugin[]
  label: (name: string, fallback: string) => string
  onError: (error: unknown) => void
  /** The plugins as they were last given. Those in `plugins` look the same, but may be older. */
  latest?: readonly Plugin[]
  /** The output is for a view, which may shape a long or open block so that it is cheap to update. */
  inView?: boolean
  /** A component may read a fence's text from its children, so they have to stay one text. */
  keepsCode?: boolean
  /** Set where the reader may check task items. */
  onTask?: (task: Task) => void
  /** Images that the reader asked for. */
  clicked?: Set<string>
  /** Images that did not load. */
  failed?: Set<string>
}

export const optionsOf = (plugin: Plugin, {plugins, latest}: Settings) =>
  (latest?.[plugins.indexOf(plugin)] ?? plugin).options

export const uniquePrefix = () => `dm-${Math.random().toString(36).slice(2, 10)}-`

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string')
const isObject = (value: unknown) => !!value && typeof value === 'object' && !Array.isArray(value)
const isLinkScheme = (name: string) => /^(?!(.*script|data):?$)[a-z][a-z\d+.-]*:?$/i.test(name)
const is = (type: string) => (value: unknown) => typeof value === type

const rules: [name: keyof RenderOptions, valid: (value: unknown) => boolean, use: string][] = [
  ['breaks', is('boolean'), 'a boolean'],
  [
    'allowImages',
    (value) => is('boolean')(value) || is('function')(value) || isStrings(value),
    "a boolean, a function or an array such as ['example.com']"
  ],
  [
    'allowSchemes',
    (value) => isStrings(value) && value.every(isLinkScheme),
    "an array such as ['vscode'], with no scheme that runs script"
  ],
  ['linkTarget', is('string'), "a string, such as '_blank'"],
  ['urlTransform', is('function'), 'a function'],
  ['allowedElements', isStrings, 'an array of tag names'],
  ['disallowedElements', isStrings, 'an array of tag names'],
  ['idPrefix', is('string'), 'a string'],
  ['labels', isObject, 'an object of strings'],
  [
    'plugins',
    (value) => Array.isArray(value) && value.every(isObject),
    'an array of objects: call the function, as in [katex()], and pass remark and rehype ' +
      'plugins through @dripmark/render/unified'
  ],
  ['onError', is('function'), 'a function']
]

export function check(valid: unknown, name: string, use: string): void {
  if (!valid) throw new DripmarkError('invalid-option', `\`${name}\` must be ${use}.`)
}

/** Checks options and fills in defaults. Unknown keys pass: core reads the same object. */
export function resolveOptions(options: RenderOptions = {}, prefix = uniquePrefix): Settings {
  check(isObject(options), 'options', 'an object')
  for (const [name, valid, use] of rules) {
    check(options[name] == null || valid(options[name]), name, use)
  }
  const {allowedElements, disallowedElements, labels} = options
  check(
    !allowedElements || !disallowedElements,
    'allowedElements',
    'used without `disallowedElements`'
  )
  return {
    ...options,
    idPrefix: options.idPrefix ?? prefix(),
    plugins: options.plugins ?? [],
    label: (name, fallback) => labels?.[name] ?? fallback,
    onError: options.onError ?? console.error
  }
}
