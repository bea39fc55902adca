import {fields, list, number, string} from '../../json'
import type {Format} from '../answer'
import {Lanes} from '../lanes'
import {stopFor} from '../reasons'

export const agUi: Format = {
  endSignal: 'RUN_FINISHED',
  detect: ({type}) =>
    /^(RUN|TEXT_MESSAGE|TOOL_CALL|REASONING|THINKING)_[A-Z_]+$/.test(string(type)),
  open(answer) {
    const {tools} = answer
    const text = new Lanes(answer, 'text')
    answer.beforeEnd = () => text.endAll()
    /** Messages that are not the assistant's. */
    const others = new Set<unknown>()
    // A `_CHUNK` event stands for start, content and end, and only the first of a row needs an id.
    const last: {text?: unknown; reasoning?: unknown; call?: unknown} = {}

    return (payload) => {
      const {type, messageId, toolCallId, delta, role = 'assistant'} = payload
      if (last.call !== undefined && type !== 'TOOL_CALL_CHUNK') {
        tools.complete(last.call)
        last.call = undefined
      }
      if (role !== 'assistant' && string(type).startsWith('TEXT_')) others.add(messageId)
      switch (type) {
        case 'RUN_STARTED':
          return answer.startTurn()
        case 'TEXT_MESSAGE_START':
          return others.has(messageId) ? undefined : void text.start(messageId, true)
        case 'TEXT_MESSAGE_CONTENT':
          return others.has(messageId) ? undefined : text.add(messageId, string(delta))
        case 'TEXT_MESSAGE_END':
          return text.end(messageId)
        case 'TEXT_MESSAGE_CHUNK':
          if (messageId && messageId !== last.text) answer.boundary('text')
          last.text = messageId ?? last.text
          return others.has(last.text) ? undefined : answer.add('text', delta)
        case 'REASONING_MESSAGE_START':
        case 'THINKING_TEXT_MESSAGE_START':
          return answer.boundary('reasoning')
        case 'REASONING_MESSAGE_CHUNK':
        case 'REASONING_MESSAGE_CONTENT':
        case 'THINKING_TEXT_MESSAGE_CONTENT':
          if (messageId && messageId !== last.reasoning) answer.boundary('reasoning')
          last.reasoning = messageId ?? last.reasoning
          return answer.add('reasoning', delta)
        case 'TOOL_CALL_START':
          return tools.begin(toolCallId, toolCallId, payload.toolCallName)
        case 'TOOL_CALL_ARGS':
          return tools.append(toolCallId, delta)
        case 'TOOL_CALL_END':
          return tools.complete(toolCallId)
        case 'TOOL_CALL_CHUNK':
          last.call = 'chunks'
          tools.begin(last.call, toolCallId, payload.toolCallName)
          return tools.append(last.call, delta)
        case 'TOOL_CALL_RESULT':
          return tools.result(toolCallId, {output: payload.content})
        case 'CUSTOM':
          return answer.put({type: 'data', name: string(payload.name), value: payload.value})
        case 'RUN_ERROR':
          return answer.fail(string(payload.message) || 'The run failed.')
        case 'RUN_FINISHED': {
          const models = list(payload.usage)
          const sum = (key: string) => models.reduce((sum, model) => sum + number(model[key]), 0)
          if (models.length > 0) answer.usage(sum('inputTokens'), sum('outputTokens'))
          text.endAll()
          stopFor(answer, string(fields(payload.outcome).type ?? payload.outcome))
          return answer.endTurn()
        }
      }
    }
  }
}
