import {errorText} from '../../http-error'
import {fields, list, string, type Fields} from '../../json'
import type {Format} from '../answer'
import {Items} from '../items'
import {stopFor} from '../reasons'
import {annotate} from './openai-chat'

export const openaiResponses: Format = {
  endSignal: 'response.completed',
  detect: ({type}) => string(type).startsWith('response.'),
  open(answer) {
    let lastThought: string | undefined
    let lastText: Fields = {}
    const items = new Items(answer)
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
          return items.added(item)
        case 'response.output_item.done':
          items.done(item)
          // Some hosts give the annotations only here.
          if (payload.output_index !== lastText.output_index) return
          for (const note of list(list(item.content).at(-1)?.annotations)) annotate(answer, note)
          return
        case 'response.completed':
        case 'response.incomplete': {
          const status = payload.type === 'response.incomplete' ? 'incomplete' : response.status
          const {reason} = fields(response.incomplete_details)
          if (status === 'incomplete') answer.stop(string(reason) || status, true)
          else stopFor(answer, string(status) || 'completed')
          return answer.endTurn()
        }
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
