import {fields, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'

export const anthropic: Format = {
  endSignal: 'message_stop',
  detect: ({type}) => /^(message|content_block)_(start|delta|stop)$/.test(string(type)),
  open: (answer) => (payload) => {
    switch (payload.type) {
      case 'content_block_start':
        return startBlock(answer, payload.index, fields(payload.content_block))
      case 'content_block_delta': {
        const delta = fields(payload.delta)
        if (delta.type === 'text_delta') answer.add('text', delta.text)
        else if (delta.type === 'thinking_delta') answer.add('reasoning', delta.thinking)
        else if (delta.type === 'citations_delta') claim(answer, fields(delta.citation))
        else answer.tools.append(payload.index, delta.partial_json)
        return
      }
      case 'content_block_stop':
        answer.citations.anchor()
        return answer.tools.complete(payload.index)
      case 'message_start':
        // After `pause_turn`, the result of the provider's own tool comes in the next message.
        answer.tools.settle((id) => !id.startsWith('srvtoolu_'))
        answer.startTurn()
        return count(answer, fields(fields(payload.message).usage))
      case 'message_delta': {
        count(answer, fields(payload.usage))
        const reason = string(fields(payload.delta).stop_reason)
        return reason ? stopFor(answer, reason) : undefined
      }
      case 'message_stop':
        return answer.endTurn()
    }
  }
}

/** Two text blocks in a row are one text: a citation splits them, in mid-sentence if need be. */
function startBlock(answer: Answer, index: unknown, block: Fields): void {
  const type = string(block.type)
  if (type === 'text') return answer.add('text', block.text)
  answer.boundary()
  if (type === 'thinking') answer.add('reasoning', block.thinking)
  else if (type.endsWith('tool_use')) answer.tools.begin(index, block.id, block.name, block.input)
  else if (type.endsWith('tool_result')) toolResult(answer, block)
}

export function toolResult(answer: Answer, {tool_use_id, content, is_error}: Fields): void {
  const failed = is_error === true || string(fields(content).type).endsWith('_error')
  answer.tools.result(tool_use_id, {output: content, failed})
}

export function claim(answer: Answer, citation: Fields): void {
  const {url, source, title, document_title, document_index} = citation
  answer.citations.claim({url: url ?? source, title: title ?? document_title, key: document_index})
}

/** Cached tokens are counted apart here, where other providers include them. */
function count(answer: Answer, usage: Fields): void {
  const cached = number(usage.cache_read_input_tokens) + number(usage.cache_creation_input_tokens)
  const input = typeof usage.input_tokens === 'number' ? usage.input_tokens + cached : undefined
  answer.usage(input, usage.output_tokens)
}
