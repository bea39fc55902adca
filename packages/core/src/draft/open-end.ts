import type {Draft} from './draft'

/** The end of what is shown, if plain text would only extend the last value in it. */
export interface OpenEnd {
  draft: Draft
  /** Text with a match for one of these is not plain. */
  stops: RegExp[]
  /** For prose: the text that waits, and the last characters before it. */
  prose?: {waiting: string; recent: string}
}

export const inCode = (draft: Draft): OpenEnd => ({draft, stops: [/[\0\t\n\r`\ud800-\udbff]/]})

export function stoppedBy(end: OpenEnd | undefined, stop: RegExp): OpenEnd | undefined {
  end?.stops.push(stop)
  return end
}

/** With more text waiting than this, such as a run of spaces, there is no open end. */
export const maxWaiting = 16
