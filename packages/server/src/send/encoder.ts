import type {Options} from '@dripmark/core'
import type {Events} from '../protocol'
import type {Position} from './position'

/** Turns the text into the events of one mode. */
export interface Encoder {
  feed(text: string): void
  flush(): void
}

export type Progress = Pick<Position, 'count' | 'open'>

/** Writes an event, after which the client has `progress`. */
export type Emit = <Name extends keyof Events>(
  name: Name,
  data: Events[Name],
  progress: Progress
) => void

/** The encoder is fed the text from its start, and leaves out what the client has. */
export type CreateEncoder = (options: Options, client: Position, emit: Emit) => Encoder
