// Bad content is the model's mistake, not the app's: it shows as source, and `onError` is spared.
import type {Element} from 'hast'
import {codeBlock, h, named} from './hast'

/** One short line. Parsers put an excerpt and a list of tokens after it. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  const line = message.trim().split('\n', 1)[0]!.replace(/:$/, '')
  return line.length > 140 ? `${line.slice(0, 139)}…` : line
}

export const note = (reason: string) => h('small', {...named('reason'), dataControl: ''}, [reason])

export const failedBlock = (source: string, language: string, reason: string): Element =>
  h('div', named('failed'), [codeBlock(language, [source]), note(reason)])

export const failedSpan = (source: string, reason: string): Element =>
  h('span', named('failed'), [h('code', {}, [source]), note(` (${reason})`)])
