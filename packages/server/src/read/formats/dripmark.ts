import {string} from '../../json'
import {isExtraPart} from '../../part'
import {unknownVersion, version} from '../../protocol'
import type {Format} from '../answer'

/** What `toSseResponse` writes in the modes that carry markdown. */
export const dripmark: Format = {
  endSignal: 'an end event',
  detect: (payload, event) => (event === 'start' || event === 'resume') && 'version' in payload,
  open(answer) {
    let started = false
    let verbatim = true
    return (payload, event, value) => {
      if (event === 'start' || event === 'resume') {
        if (payload.version !== version) answer.fail(unknownVersion(payload.version))
        if (started) answer.fail('The message started over, so the text so far is void.')
        verbatim = payload.mode === 'text'
        if (payload.mode === 'diffs') {
          answer.fail(
            "This stream holds diffs, not text. Read it with connect() or send mode 'text'."
          )
        }
      } else if (event === 'text' || event === 'reasoning') {
        answer.add(event, value)
        started = true
      } else if (event === 'block') {
        answer.add('text', string(payload.markdown).replace(/(\r?\n|\r)?$/, '\n\n'))
        started = true
      } else if (event === 'part' && isExtraPart(payload.part)) {
        // Joined blocks are not the text that a citation's positions count in.
        const {part} = payload
        const unplaced = part.type === 'citation' && !verbatim && {start: undefined, end: undefined}
        answer.put({...part, ...unplaced})
        started ||= answer.wants(part.type)
      } else if (event === 'end') {
        if (payload.reason || !payload.error) {
          answer.stop(string(payload.reason) || null, payload.truncated === true)
        }
        if (!payload.error) answer.end()
      }
    }
  }
}
