import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {
  cite,
  finishMessage,
  PassedItems,
  readExtra,
  reasonIn,
  unwrapBlock
} from './langchain-content'
import {isProtocolEvent, protocolReader} from './langchain-events'

export const langchain: Format = {
  endSignal: 'a finish reason',
  // A graph can work for long between two model calls.
  endsWithInput: true,
  detect: (payload) =>
    !!messageIn(payload) || string(payload.event).startsWith('on_') || isProtocolEvent(payload),
  open(answer) {
    let read: ((payload: Fields) => void) | undefined
    answer.atRest = true
    return (payload) =>
      (read ??= isProtocolEvent(payload) ? protocolReader(answer) : chunkReader(answer))(payload)
  }
}

/**
 * Message chunks: bare, paired with metadata as LangGraph streams them, or inside the events of
 * `streamEvents` up to version 2. Their content is in the provider's own shape, or the standard one.
 */
function chunkReader(answer: Answer): (payload: Fields) => void {
  const readBlock = blockReader(answer)
  const items = new PassedItems(answer)
  let lastId: unknown
  let stopped = false
  let [input, output] = [0, 0]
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
    const metadata = fields(message.response_metadata)
    const passed = list(extra.tool_outputs)
    const pieces = list(message.tool_call_chunks)
    const speaks = !!content && (typeof content === 'string' || list(content).length > 0)
    // Ids can change within one message, so a new one counts only after a reason.
    if (
      stopped &&
      (speaks || pieces.length > 0 || passed.length > 0) &&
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
    for (const block of list(content)) {
      // The provider's own item tells more than the blocks that LangChain has made of it.
      const isCopy = passed.length > 0 && /^(server_tool|image$)/.test(string(block.type))
      if (!isCopy) readBlock(unwrapBlock(block))
    }
    pieces.forEach(({index, id, name, args}, position) => {
      if (id || name) answer.tools.begin(index ?? position, id, name)
      answer.tools.append(index ?? position, args)
    })
    // A whole message, as a node returns it.
    if (!message.tool_call_chunks) {
      for (const {id, name, args} of list(message.tool_calls)) answer.tools.call(id, name, args)
    }
    for (const item of [...passed, ...list(metadata.output)]) items.done(item)

    // The chunks' counts add up.
    const usage = fields(message.usage_metadata)
    input += number(usage.input_tokens)
    output += number(usage.output_tokens)
    if (message.usage_metadata) answer.usage(input, output)
    const reason = reasonIn({...extra, ...metadata})
    if (reason) finishMessage(answer, reason, metadata.normalized_finish_reason)
    if (reason || !message.tool_call_chunks) [stopped, lastId] = [true, message.id]
    answer.whole = stopped
    // LangChain drops the failure of an OpenAI response. One that has begun must end with a status.
    if (metadata.model_provider === 'openai' && (metadata.id || metadata.status)) {
      answer.atRest = !!metadata.status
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
  // LangGraph puts a subgraph's path before the pair, and with several stream modes the mode's name.
  const label: unknown = Array.isArray(payload) && payload.at(-2)
  const isLabelled = Array.isArray(payload) && (label === 'messages' || Array.isArray(label))
  const pair: unknown = isLabelled ? payload.at(-1) : payload
  const found = fields(inEvent ?? (Array.isArray(pair) ? pair[0] : pair))
  // As JSON, a message has its fields under `kwargs`.
  const message = found.lc ? fields(found.kwargs) : found
  return 'content' in message && 'additional_kwargs' in message ? message : undefined
}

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
      cite(answer, block)
    } else if (type === 'thinking' || type === 'reasoning') {
      answer.add('reasoning', block.thinking ?? block.reasoning)
    } else if (type === 'reasoning_content')
      answer.add('reasoning', fields(block.reasoningText).text)
    else readExtra(answer, block, block.index)
  }
}
