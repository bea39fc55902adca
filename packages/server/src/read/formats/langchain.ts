import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'
import {claim, toolResult} from './anthropic'
import {annotate} from './openai-chat'

/**
 * LangChain's message chunks: bare, paired with metadata as LangGraph streams them, or inside the
 * events of `streamEvents`. Their content is in the provider's own shape, or the standard one.
 */
export const langchain: Format = {
  endSignal: 'a finish reason',
  // A graph can work for long between two model calls.
  endsWithInput: true,
  detect: (payload) => !!messageIn(payload) || string(payload.event).startsWith('on_'),
  open(answer) {
    const readBlock = blockReader(answer)
    let lastId: unknown
    let stopped = false
    let [input, output] = [0, 0]
    answer.atRest = true
    return (payload) => {
      const message = messageIn(payload)
      if (!message) return
      const {content, tool_call_id: callId} = message
      if (callId) {
        answer.tools.complete()
        const failed = message.status === 'error'
        return answer.tools.result(callId, {name: message.name, output: content, failed})
      }
      if (/^(human|system)$/.test(string(message.type))) return

      const extra = fields(message.additional_kwargs)
      const pieces = list(message.tool_call_chunks)
      const speaks = !!content && (typeof content === 'string' || list(content).length > 0)
      // Ids can change within one message, so a new one counts only after a reason.
      if (
        stopped &&
        (speaks || pieces.length > 0) &&
        (message.id !== lastId || answer.tools.awaited)
      ) {
        // A graph reports its tools' results, and a tool of its may itself be a model that speaks.
        const inGraph = Array.isArray(payload) || 'langgraph_node' in fields(payload.metadata)
        if (!inGraph) answer.tools.settle()
        answer.startTurn()
        stopped = false
        input = output = 0
      }
      answer.add('reasoning', extra.reasoning_content)
      if (typeof content === 'string' && content) answer.tools.complete()
      answer.add('text', content)
      for (const block of list(content)) readBlock(block)
      pieces.forEach(({index, id, name, args}, position) => {
        if (id || name) answer.tools.begin(index ?? position, id, name)
        answer.tools.append(index ?? position, args)
      })
      // A whole message, as a node returns it.
      if (!message.tool_call_chunks) {
        for (const {id, name, args} of list(message.tool_calls)) answer.tools.call(id, name, args)
      }

      // The chunks' counts add up.
      const usage = fields(message.usage_metadata)
      input += number(usage.input_tokens)
      output += number(usage.output_tokens)
      if (message.usage_metadata) answer.usage(input, output)
      const reason = reasonIn({...extra, ...fields(message.response_metadata)})
      if (reason) stopFor(answer, reason)
      if (reason || !message.tool_call_chunks) [stopped, lastId] = [true, message.id]
      answer.whole = stopped
    }
  }
}

function messageIn(payload: Fields): Fields | undefined {
  const data = fields(payload.data)
  const inEvent =
    payload.event === 'on_chat_model_stream'
      ? data.chunk
      : payload.event === 'on_tool_end'
        ? data.output
        : undefined
  // With several stream modes, LangGraph puts the mode's name before the pair.
  const pair: unknown =
    Array.isArray(payload) && payload.at(-2) === 'messages' ? payload.at(-1) : payload
  const found = fields(inEvent ?? (Array.isArray(pair) ? pair[0] : pair))
  // As JSON, a message has its fields under `kwargs`.
  const message = found.lc ? fields(found.kwargs) : found
  return 'content' in message && 'additional_kwargs' in message ? message : undefined
}

/** Each integration keeps its provider's name for it. */
const reasonIn = (all: Fields): string =>
  string(
    all.finish_reason ??
      all.stop_reason ??
      all.finishReason ??
      all.done_reason ??
      fields(all.messageStop).stopReason ??
      fields(all.incomplete_details).reason
  )

function blockReader(answer: Answer): (block: Fields) => void {
  let lastIndex: unknown
  return (block) => {
    const type = string(block.type)
    if (block.index !== lastIndex) {
      answer.citations.anchor()
      answer.tools.complete(lastIndex ?? null)
      if (type !== 'text' && type !== 'text_delta') answer.boundary()
      lastIndex = block.index
    }
    if (type === 'text' || type === 'text_delta') {
      answer.add('text', block.text)
      for (const citation of list(block.citations)) claim(answer, citation)
      for (const note of list(block.annotations)) {
        annotate(answer, {start_index: note.startIndex, end_index: note.endIndex, ...note})
      }
    } else if (type === 'thinking' || type === 'reasoning') {
      answer.add('reasoning', block.thinking ?? block.reasoning)
    } else if (type === 'reasoning_content')
      answer.add('reasoning', fields(block.reasoningText).text)
    else if (type === 'server_tool_use') answer.tools.begin(block.index, block.id, block.name)
    else if (type.endsWith('_tool_result')) toolResult(answer, block)
    else if (type === 'image' || type === 'file' || type === 'audio') {
      answer.file(block.mimeType ?? block.mime_type, {url: block.url, base64: block.data})
    }
  }
}
