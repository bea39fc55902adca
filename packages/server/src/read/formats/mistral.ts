import {fields, list} from '../../json'
import type {Format} from '../answer'
import {openaiChat} from './openai-chat'

/** The objects of Mistral's SDK: Chat's chunks under `data`, with their names in camel case. */
export const mistral: Format = {
  endSignal: 'a finishReason',
  endsAtDone: true,
  detect: (payload) => Array.isArray(fields(payload.data ?? payload).choices),
  open(answer) {
    const read = openaiChat.open(answer)
    return (payload, event, value) => {
      if (!payload.data) return read(payload, event, value)
      const {id, choices, usage} = fields(payload.data)
      const {promptTokens, completionTokens} = fields(usage)
      const chunk = {
        id,
        usage: {prompt_tokens: promptTokens, completion_tokens: completionTokens},
        choices: list(choices).map(({index, delta, finishReason}) => ({
          index,
          finish_reason: finishReason,
          delta: {content: fields(delta).content, tool_calls: fields(delta).toolCalls}
        }))
      }
      read(chunk, event, chunk)
    }
  }
}
