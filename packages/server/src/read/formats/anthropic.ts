import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'

export const anthropic: Format = {
  endSignal: 'message_stop',
  detect: ({type}) => /^(message|content_block)_(start|delta|stop)$/.test(string(type)),
  open(answer) {
    // A message can come with its first blocks, or be whole at its start. But the SDK's helper
    // fills that same object as it reads on, so only the blocks that are not streamed count.
    let given: Fields[] = []
    let givenReason = ''
    function readGiven(count: number): void {
      for (const block of given.slice(0, count)) {
        startBlock(answer, 'given', block)
        for (const citation of list(block.citations)) claim(answer, citation)
        stopBlock(answer, 'given')
      }
      given = []
    }

    return (payload) => {
      switch (payload.type) {
        case 'content_block_start':
          readGiven(number(payload.index))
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
          return stopBlock(answer, payload.index)
        case 'message_start': {
          const {content, stop_reason, usage} = fields(payload.message)
          given = list(content)
          givenReason = string(stop_reason)
          answer.tools.settle()
          answer.startTurn()
          return count(answer, fields(usage))
        }
        case 'message_delta': {
          readGiven(Infinity)
          count(answer, fields(payload.usage))
          const reason = string(fields(payload.delta).stop_reason)
          if (!reason) return
          givenReason = ''
          return stopFor(answer, reason)
        }
        case 'message_stop':
          readGiven(Infinity)
          if (givenReason) stopFor(answer, givenReason)
          return answer.endTurn()
      }
    }
  }
}

/** Two text blocks in a row are one text: a citation splits them, in mid-sentence if need be. */
function startBlock(answer: Answer, index: unknown, block: Fields): void {
  const type = string(block.type)
  if (type === 'text') return answer.add('text', block.text)
  answer.boundary()
  if (type === 'thinking') answer.add('reasoning', block.thinking)
  else if (block.tool_use_id) toolResult(answer, block)
  else if (type.endsWith('tool_use') || (block.name && 'input' in block)) {
    answer.tools.begin(index, block.id, block.name, block.input)
    if (type !== 'tool_use') answer.tools.host(block.id)
  }
}

function stopBlock(answer: Answer, index: unknown): void {
  answer.citations.anchor()
  answer.tools.complete(index)
}

/** Its call may have been in an earlier response. Then only its type tells the name. */
export function toolResult(answer: Answer, {type, tool_use_id, content, is_error}: Fields): void {
  const failed = is_error === true || string(fields(content).type).endsWith('_error')
  const name = string(type).replace(/_?tool_result$/, '')
  answer.tools.result(tool_use_id, {name, output: content, failed})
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
