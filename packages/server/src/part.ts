import {DripmarkError} from '@dripmark/core/diffs'
import {describe} from './check'
import {fields} from './json'

/** Why a model stopped. */
export interface Finish {
  /** As the provider spells it, or `null` if it gave none. */
  reason: string | null
  /** The answer is incomplete: a token limit, a filter, an abort or an error cut it off. */
  truncated: boolean
}

/** A piece of a model's answer, whichever provider sent it. */
export type Part =
  | {type: 'text' | 'reasoning'; text: string}
  | ({type: 'finish'} & Finish)
  | {type: 'error'; message: string}

export function isPart(value: unknown): value is Part {
  const {type, text, message} = (value ?? {}) as Record<string, unknown>
  if (type === 'text' || type === 'reasoning') return typeof text === 'string'
  return type === 'finish' || (type === 'error' && typeof message === 'string')
}

/** What an answer holds beside its text. */
export type ExtraPart =
  | {
      type: 'citation'
      /** The provider's, or else the source's number. A source that is cited again keeps it. */
      id: string
      url?: string
      title?: string
      /** The stretch of the text that the source supports, if the provider says so. */
      start?: number
      end?: number
      /** The last few characters before `end`. They find the place in blocks, which hold no source. */
      quote?: string
      /**
       * The length of the text that `start` and `end` count in, when this part came. With it,
       * `toSseResponse` allows for text that the app has sent before the model's.
       */
      textLength?: number
    }
  | {
      type: 'tool'
      id: string
      name: string
      /** A call is two parts with one `id`: the first has the input, the second the output. */
      state: 'called' | 'done'
      input?: unknown
      output?: unknown
      failed?: boolean
    }
  | {type: 'file'; mediaType: string; url: string}
  | {type: 'usage'; input: number; output: number}
  | {type: 'data'; name: string; value: unknown}

/** With its place in the text, in UTF-16 units, as a block's `start` and `end` are. */
export type PlacedPart = ExtraPart & {offset: number}

/** The fields that each kind must have. */
const required: Record<ExtraPart['type'], Record<string, string>> = {
  citation: {id: 'string'},
  tool: {id: 'string', name: 'string', state: 'string'},
  file: {mediaType: 'string', url: 'string'},
  usage: {input: 'number', output: 'number'},
  data: {name: 'string'}
}

export const extraKinds = Object.keys(required) as ExtraPart['type'][]

/** Throws if the value is of such a kind, but lacks what that kind needs. */
export function isExtraPart(value: unknown): value is ExtraPart {
  const part = fields(value)
  const kind = extraKinds.find((kind) => kind === part.type)
  if (!kind) return false
  for (const [name, type] of Object.entries(required[kind])) {
    const found = part[name]
    const isState = name === 'state'
    if (isState ? found === 'called' || found === 'done' : typeof found === type) continue
    const expected = isState ? "'called' or 'done'" : `a ${type}`
    const message = `The \`${name}\` of a ${kind} part cannot be ${describe(found)}. Use ${expected}.`
    throw new DripmarkError('invalid-chunk', message)
  }
  return true
}
