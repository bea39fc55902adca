import {DripmarkError, type Options} from '@dripmark/core'
import type {RenderOptions} from '@dripmark/render'
import {createSupportsHyperlinks} from 'supports-hyperlinks'
import type {Settings} from './layout/context'

export interface TerminalOptions
  extends Options, Pick<RenderOptions, 'allowSchemes' | 'labels' | 'plugins'> {
  /** In columns. The default is the terminal's width, or 80 where there is none. */
  width?: number
  /** Whether text is styled. The default follows the terminal, `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean
  /** Whether links can be clicked, in place of showing their URL. The default follows the terminal. */
  hyperlinks?: boolean
  /** Whether code is highlighted if Shiki is installed. Default true. */
  highlight?: boolean
  /** Whether the model's reasoning shows, dimmed. Default true. */
  reasoning?: boolean
}

/** What is used of `process.stdout`. */
export interface Output {
  write(text: string): unknown
  readonly isTTY?: boolean
  readonly columns?: number
  readonly rows?: number
  on?(event: 'resize', listener: () => void): unknown
  off?(event: 'resize', listener: () => void): unknown
}

export function check(valid: unknown, name: string, use: string): void {
  if (!valid) throw new DripmarkError('invalid-option', `\`${name}\` must be ${use}.`)
}

export function checkSize(value: number | undefined, name: string): void {
  check(value == null || (Number.isInteger(value) && value > 0), name, 'a whole number above 0')
}

export const canRedraw = (output: Output) => !!output.isTTY && process.env.TERM !== 'dumb'

/** A terminal that does not know its size says 0. */
export const columnsOf = (output: Output) => output.columns || 80
export const rowsOf = (output: Output) => output.rows || 24

function hasColor(output: Output): boolean {
  const {FORCE_COLOR, NO_COLOR} = process.env
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return !NO_COLOR && canRedraw(output)
}

export function resolve(options: TerminalOptions, output: Output, redraws: boolean): Settings {
  check(typeof options === 'object' && options, 'options', 'an object')
  checkSize(options.width, 'width')
  for (const name of ['color', 'hyperlinks', 'highlight', 'reasoning'] as const) {
    check(typeof (options[name] ?? true) === 'boolean', name, 'a boolean')
  }
  const color = options.color ?? hasColor(output)
  // Without colour, nothing would show that some words are a link.
  const hyperlinks = options.hyperlinks ?? (color && createSupportsHyperlinks(output))
  return {
    color,
    hyperlinks,
    highlight: color && options.highlight !== false,
    reasoning: options.reasoning !== false,
    redraws,
    allowSchemes: options.allowSchemes,
    labels: options.labels,
    onError: options.onError ?? console.error
  }
}
