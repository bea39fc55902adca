import {parseArgs} from 'node:util'
import {syntax} from '@dripmark/core'

/** `drip` is `dripmark --format ansi`. */
export type Command = 'dripmark' | 'drip'

export const helpFor = (command: Command) => `Usage: ${command} [options] [file]

Reads markdown from the file, or from stdin, and converts it as it arrives.

Options:
  --from <input>      markdown (default)
                      sse    a model provider's stream, or Dripmark's own
  --format <output>   html   each block as soon as it is final (default of dripmark)
                      ansi   drawn in the terminal (default of drip)
                      text   plain text, without markup
                      diffs  one JSON diff a line
                      mdast  one JSON tree, at the end
                      sse    server-sent events
  --width <columns>   for --format ansi (default: the terminal's width, or 80)
  --reasoning <show|hide>
                      text in <think>: shown in ansi and hidden in text by default
  --mode <mode>       for --format sse: diffs (default), blocks or text
  --include <kinds>   from sse to sse, also pass on: citation,tool,file,usage,data
  --dialect <name>    chat (default), gfm or commonmark
  --starts-in-reasoning
                      the prompt's template has opened <think> already
  --reasoning-tags <names>
                      more tags that fold as reasoning, such as seed:think,scratchpad
  --encoding <name>   of input without a byte-order mark, such as windows-1252 (default utf-8)
  --allow-images      in HTML, load remote images
  --no-breaks         in HTML, do not turn a single newline into <br>
  -h, --help
  -v, --version

Examples:
  some-model | drip
  dripmark answer.md > answer.html
  curl -N http://localhost:11434/api/chat -d @request.json | dripmark --from sse

Exit status: 0 on success, 1 if the input or the output failed, 2 for wrong arguments.
`

export class UsageError extends Error {}

const options = {
  from: {type: 'string'},
  format: {type: 'string'},
  width: {type: 'string'},
  reasoning: {type: 'string'},
  mode: {type: 'string'},
  include: {type: 'string'},
  dialect: {type: 'string'},
  'starts-in-reasoning': {type: 'boolean'},
  'reasoning-tags': {type: 'string'},
  encoding: {type: 'string'},
  'allow-images': {type: 'boolean'},
  'no-breaks': {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

export type Job = Exclude<ReturnType<typeof readArguments>, string>

export function readArguments(args: string[], command: Command) {
  // In strict mode, Node's messages would speak of its own API.
  const {values, positionals, tokens} = parseArgs({args, options, strict: false, tokens: true})
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value} = token
    if (!Object.hasOwn(options, name)) throw new UsageError(`There is no option ${rawName}.`)
    const takesValue = options[name as keyof typeof options].type === 'string'
    if (takesValue && (!value || value[0] === '-'))
      throw new UsageError(`${rawName} needs a value.`)
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
  }
  if (values.help) return 'help'
  if (values.version) return 'version'
  if (positionals.length > 1) {
    throw new UsageError(`Give one file, not ${positionals.length}: ${positionals.join(', ')}.`)
  }

  function choice<Value extends string>(name: string, ...choices: [Value, ...Value[]]): Value {
    const found = choices.find((choice) => choice === (values[name] ?? choices[0]))
    if (found) return found
    throw new UsageError(`--${name} cannot be "${values[name]}". Use ${choices.join(', ')}.`)
  }

  if (command === 'drip') values.format ??= 'ansi'
  const format = choice('format', 'html', 'diffs', 'mdast', 'sse', 'ansi', 'text')
  const belongsTo = {
    mode: ['sse'],
    include: ['sse'],
    'allow-images': ['html'],
    'no-breaks': ['html'],
    width: ['ansi'],
    reasoning: ['ansi', 'text']
  }
  for (const [name, needed] of Object.entries(belongsTo)) {
    if (values[name] && !needed.includes(format))
      throw new UsageError(`--${name} needs --format ${needed.join(' or ')}.`)
  }
  const from = choice('from', 'markdown', 'sse')
  if (values.include && from !== 'sse') throw new UsageError('--include needs --from sse.')
  const dialect = choice('dialect', 'chat', 'gfm', 'commonmark')
  for (const name of ['starts-in-reasoning', 'reasoning-tags']) {
    if (values[name] && dialect !== 'chat') throw new UsageError(`--${name} needs --dialect chat.`)
  }
  return {
    file: positionals[0] === '-' ? undefined : positionals[0],
    from,
    format,
    mode: choice('mode', 'diffs', 'blocks', 'text'),
    width: typeof values.width === 'string' ? columns(values.width) : undefined,
    reasoning: values.reasoning ? choice('reasoning', 'show', 'hide') === 'show' : undefined,
    include: items(values.include).map(kindOfPart),
    grammar: {
      dialect,
      startsInReasoning: values['starts-in-reasoning'] === true,
      reasoningTags: items(values['reasoning-tags']).map(tagName)
    },
    encoding: typeof values.encoding === 'string' ? encodingName(values.encoding) : undefined,
    render: {breaks: !values['no-breaks'], allowImages: values['allow-images'] ? true : undefined}
  }
}

const items = (list: string | boolean | undefined): string[] =>
  typeof list === 'string' ? list.split(',').map((item) => item.trim()) : []

function columns(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text)
  throw new UsageError(`--width cannot be "${text}". Use a number of columns from 1 to 9999.`)
}

function kindOfPart(name: string) {
  const kinds = ['citation', 'tool', 'file', 'usage', 'data'] as const
  const found = kinds.find((kind) => kind === name)
  if (found) return found
  throw new UsageError(`--include cannot hold "${name}". Use some of ${kinds.join(',')}.`)
}

function tagName(name: string): string {
  try {
    syntax({reasoningTags: [name]})
    return name
  } catch {
    throw new UsageError(
      `--reasoning-tags cannot hold "${name}". Use bare names, such as seed:think.`
    )
  }
}

function encodingName(label: string): string {
  try {
    return new TextDecoder(label).encoding
  } catch {
    throw new UsageError(
      `--encoding cannot be "${label}". Use a name such as windows-1252, shift_jis or utf-16le.`
    )
  }
}
