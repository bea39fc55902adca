import {errorText} from '../../http-error'
import {fields, list, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {parseArguments} from '../tools'
import {annotate} from './openai-chat'

export const openaiResponses: Format = {
  endSignal: 'response.completed',
  detect: ({type}) => string(type).startsWith('response.'),
  open(answer) {
    let lastThought: string | undefined
    let lastText: Fields = {}
    const running = new Set<unknown>()
    return (payload) => {
      const response = fields(payload.response)
      const item = fields(payload.item)
      if (response.usage) {
        answer.usage(fields(response.usage).input_tokens, fields(response.usage).output_tokens)
      }
      switch (payload.type) {
        case 'response.created':
          answer.tools.settle()
          return answer.startTurn()
        case 'response.output_text.delta':
        case 'response.refusal.delta': {
          const sameItem = payload.output_index === lastText.output_index
          if (!sameItem) answer.boundary('text')
          if (!sameItem || payload.content_index !== lastText.content_index)
            answer.citations.anchor()
          lastText = payload
          return answer.add('text', payload.delta)
        }
        case 'response.output_text.annotation.added':
          return annotate(answer, fields(payload.annotation))
        case 'response.reasoning_summary_text.delta':
        case 'response.reasoning_text.delta': {
          // Each summary is a text of its own, and starts with a bold title.
          const thought = [
            payload.output_index,
            payload.summary_index,
            payload.content_index
          ].join()
          if (thought !== lastThought) answer.boundary('reasoning')
          lastThought = thought
          return answer.add('reasoning', payload.delta)
        }
        case 'response.output_item.added':
          answer.boundary()
          // The provider's own tools can take long, and say what they did only at their end.
          if (!isCall(item) || item.call_id) return
          running.add(item.id)
          return void answer.tools.call(item.id, nameOf(item), undefined)
        case 'response.output_item.done':
          if (isCall(item)) return finishCall(answer, item, running.delete(item.id))
          // Some hosts give the annotations only here.
          if (payload.output_index !== lastText.output_index) return
          for (const note of list(list(item.content).at(-1)?.annotations)) annotate(answer, note)
          return
        case 'response.completed':
          answer.stop('completed', false)
          return answer.endTurn()
        case 'response.incomplete':
          answer.stop(string(fields(response.incomplete_details).reason) || 'incomplete', true)
          return answer.endTurn()
        case 'error':
        case 'response.failed':
          answer.stop('failed', true)
          return answer.fail(
            errorText(
              payload.type === 'error' ? payload : (response.error ?? 'The response failed.')
            )
          )
      }
    }
  }
}

const isCall = (item: Fields) => string(item.type).endsWith('_call')
const nameOf = (item: Fields) => item.name ?? string(item.type).replace(/_call$/, '')

/** A call with a `call_id` is for the app to run. The others have been run by the provider. */
function finishCall(answer: Answer, item: Fields, announced: boolean): void {
  const input =
    parseArguments(item.arguments) ?? item.input ?? item.action ?? item.code ?? item.queries
  if (item.status === 'incomplete' && !announced) return
  if (!announced) answer.tools.call(item.call_id ?? item.id, nameOf(item), input)
  if (item.call_id) return
  const output = item.output ?? item.outputs ?? item.results ?? item.error ?? undefined
  answer.tools.result(item.id, {input, output, failed: item.status === 'failed' || !!item.error})
  if (item.type === 'image_generation_call') {
    answer.file(`image/${string(item.output_format) || 'png'}`, {base64: item.result})
  }
}
