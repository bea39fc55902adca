import {describe, DripmarkError} from '../base/error'

/** Turns chunks, cut anywhere, into text that never ends inside a character or a CRLF. */
export class Input {
  /** The half of a pair that is waiting for the other. */
  held = ''
  private decoder: TextDecoder | undefined

  /** The chunk as text. Bytes that are not UTF-8 become U+FFFD. */
  decode(chunk: unknown): string {
    if (typeof chunk === 'string') return chunk && this.endBytes() + chunk
    // By its tag, so that arrays from another realm pass.
    if (Object.prototype.toString.call(chunk) !== '[object Uint8Array]') {
      throw new DripmarkError(
        'invalid-chunk',
        `A chunk is a string or a Uint8Array, but got ${describe(chunk)}. ` +
          "Pass the text of the model's delta, and skip events that have none."
      )
    }
    // The BOM stays, so that offsets are the same for bytes and for strings.
    this.decoder ??= new TextDecoder('utf-8', {ignoreBOM: true})
    return this.decoder.decode(chunk as Uint8Array, {stream: true})
  }

  /** The text up to a last character that may be half of something. */
  whole(text: string): string {
    text = this.held + text
    const last = text.charCodeAt(text.length - 1)
    const half = last === 13 || (last >= 0xd800 && last <= 0xdbff)
    this.held = half ? text.slice(-1) : ''
    return half ? text.slice(0, -1) : text
  }

  /** All that is still held. */
  end(): string {
    const rest = this.held + this.endBytes()
    this.held = ''
    return rest
  }

  private endBytes(): string {
    const rest = this.decoder?.decode() ?? ''
    this.decoder = undefined
    return rest
  }
}

export function streamDone(): DripmarkError {
  return new DripmarkError(
    'stream-done',
    'feedChunk() was called after flush(), which ends the message. Create a new one for the next message.'
  )
}
