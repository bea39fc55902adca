import {fields, list, string} from '../../json'
import type {Format} from '../answer'
import {stopFor} from '../reasons'

/** `/api/chat` and `/api/generate`. */
export const ollama: Format = {
  endSignal: '"done": true',
  detect: (payload) =>
    typeof payload.done === 'boolean' && ('message' in payload || 'response' in payload),
  open: (answer) => (payload) => {
    if (answer.whole) {
      answer.tools.settle()
      answer.startTurn()
    }
    const message = fields(payload.message)
    answer.add('reasoning', message.thinking ?? payload.thinking)
    answer.add('text', message.content ?? payload.response)
    for (const call of list(message.tool_calls)) {
      answer.tools.call(call.id, fields(call.function).name, fields(call.function).arguments)
    }
    if (payload.done !== true) return
    answer.usage(payload.prompt_eval_count, payload.eval_count)
    stopFor(answer, string(payload.done_reason))
    answer.endTurn()
  }
}
