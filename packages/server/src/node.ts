import type {ServerResponse} from 'node:http'
import type {Http2ServerResponse} from 'node:http2'
import type {Writable} from 'node:stream'

/** Bytes that may be gathered, so that a fast source still feels backpressure. */
const batchLimit = 16_384

/**
 * Writes a web `Response` to a response of `node:http`, `node:http2` or Express, as fast as the
 * client reads. It resolves when the body has ended, or the client has left and it is cancelled.
 */
export async function writeResponse(
  response: Response,
  target: ServerResponse | Http2ServerResponse
): Promise<void> {
  const output: Writable = target
  const reader = response.body?.getReader()
  let gone = ('stream' in target ? target.stream : target).destroyed
  let wake: (() => void) | undefined
  let full = false
  const drained = () => {
    full = false
    wake?.()
  }
  const leave = () => {
    gone = true
    reader?.cancel().catch(() => {})
    wake?.()
  }
  if (gone) return leave()

  // One read from a provider often holds many events. Node sends nothing before the tick ends
  // anyway, and one write for all of them costs much less than one for each.
  const batch: Uint8Array[] = []
  let size = 0
  const flush = () => {
    const chunks = batch.splice(0)
    size = 0
    if (chunks.length === 0 || gone) return
    full = !output.write(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks))
  }

  target.statusCode = response.status
  for (const [name, value] of response.headers) {
    if (name !== 'set-cookie') target.setHeader(name, value)
    else target.appendHeader(name, value)
  }
  output.on('close', leave).on('drain', drained)
  try {
    for (let first = true; reader && !gone; first = false) {
      const {done, value} = await reader.read()
      if (done || gone) break
      if (batch.push(value) === 1) process.nextTick(flush)
      // The first goes at once, since an app that adds events of its own must not get before it.
      if (first || (size += value.length) >= batchLimit) flush()
      if (full) await new Promise<void>((resolve) => (wake = resolve))
    }
    flush()
    if (!gone) output.end()
  } catch (error) {
    // Ending in good order would pass a broken body off as whole.
    flush()
    output.destroy()
    throw error
  } finally {
    output.off('close', leave).off('drain', drained)
  }
}
