import type {Options, Source} from '@dripmark/core'
import {pageHost, type ViewHost} from '../base/host'
import {check} from '../base/options'
import {alike} from '../base/same'
import type {ViewOptions} from '../base/view-options'
import {createSafeStream, type SafeStream} from './safe-stream'
import {streamOptions} from './stream-options'

export interface TextOptions extends ViewOptions, Options {
  /** The whole text so far. */
  text?: string | null
  /** More text may follow, so unfinished syntax waits and a caret shows. */
  streaming?: boolean
}

/**
 * Turns props into a source. Call the result with each new set of props: it gives the same source
 * until an option of the parser changes, and a repeated call does nothing.
 */
export function createTextSource(
  {live}: Pick<ViewHost, 'live'> = pageHost()
): (props: TextOptions) => Source {
  let stream: SafeStream | undefined
  let known: Options | undefined
  let latest: TextOptions
  const tell = (error: unknown) => (latest.onError ?? console.error)(error)
  // In a live view this is called in a render, where the app may set no state.
  const onError = (error: unknown) => (live ? queueMicrotask(() => tell(error)) : tell(error))

  return (props) => {
    const text = props.text ?? ''
    check(typeof text === 'string', 'text', 'a string')
    const options = {...streamOptions((latest = props)), onError}
    if (!stream || !alike(options, known)) stream = createSafeStream(options)
    known = options
    stream.set(text, !props.streaming)
    return stream
  }
}
