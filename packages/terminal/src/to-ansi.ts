import type {Block, Source} from '@dripmark/core'
import {createTextSource} from '@dripmark/render/text'
import {createMdastView} from '@dripmark/render/view'
import {Layout} from './layout/layout'
import {check, columnsOf, resolve, type TerminalOptions} from './options'
import {toStrings} from './text/line'

type Input = string | readonly Block[]

function prepare(input: Input, options: TerminalOptions, highlights: boolean) {
  const settings = resolve(options, process.stdout, false)
  const isText = typeof input === 'string'
  check(isText || Array.isArray(input), 'input', 'a string, or blocks such as `stream.blocks`')
  const source: Source = isText
    ? createTextSource({live: false})({...options, text: input})
    : {blocks: input, done: true, subscribe: () => () => {}}
  const view = createMdastView(source, options, {live: false, requestFrame: () => () => {}})
  const layout = new Layout({...settings, highlight: highlights && settings.highlight})
  const width = options.width ?? columnsOf(process.stdout)
  return {layout, draw: () => layout.draw(view.read(), {width, columns: width}, true, true)}
}

/** Draws a finished message. No line ending follows the last line. */
export function toAnsi(input: Input, options: TerminalOptions = {}): string {
  return toStrings(prepare(input, options, false).draw()).join('\n')
}

/** As `toAnsi`, but it waits for Shiki, so that code is highlighted. */
export async function toAnsiAsync(input: Input, options: TerminalOptions = {}): Promise<string> {
  const {layout, draw} = prepare(input, options, true)
  for (draw(); layout.loading; draw()) await layout.loading
  return toStrings(layout.lines).join('\n')
}
