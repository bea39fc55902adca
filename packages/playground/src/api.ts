// What the page and its server say to each other.
import type {Options} from '@dripmark/core'
import type {PlacedPart} from '@dripmark/server/client'

export interface Sample {
  name: string
  text: string
}

/** How the pretended model writes. `PATCH /api/streams/:id` changes it in mid-answer. */
export interface Playback {
  /** Characters a second. */
  speed: number
  /** UTF-16 code units, so a chunk may end in half a character. */
  chunkSize: number
  paused: boolean
}

export interface PlaybackChange extends Partial<Playback> {
  /** Lets one chunk through a pause. */
  step?: boolean
}

/** The plugins that add syntax, which the server's parser has to know. */
export const syntaxPlugins = ['latex', 'smiles'] as const

export interface Grammar extends Pick<Options, 'dialect' | 'pending'> {
  syntax?: (typeof syntaxPlugins)[number][]
}

/** The body of `POST /api/streams/:id`. */
export interface StreamRequest extends Partial<Playback>, Grammar {
  text: string
  /** Tool calls and citations, each sent when the text has got to its `offset`. */
  parts?: PlacedPart[]
}

/** The playground's own event among the server's. It holds how much text the engine has had. */
export const fedEvent = 'fed'
