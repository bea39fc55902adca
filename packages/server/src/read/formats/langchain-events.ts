import {errorText} from '../../http-error'
import {fields, string, type Fields} from '../../json'
import type {Answer} from '../answer'
import {parseArguments} from '../tools'
import {
  cite,
  finishMessage,
  PassedItems,
  readExtra,
  reasonIn,
  unwrapBlock
} from './langchain-content'
import {annotate} from './openai-chat'

/** An event of `streamEvents` version 3: a model's own, or one that a graph has wrapped. */
export const isProtocolEvent = ({type, method, event}: Fields): boolean =>
  (type === 'event' && typeof method === 'string') ||
  /^(message-(start|finish)|content-block-(start|delta|finish))$/.test(string(event))

interface Turn {
  /** The node of the graph, with the nodes that it lies in. */
  place: string
  run: unknown
  /** What has come and was not read yet. */
  events: Fields[]
  ended: boolean
}

/** A graph's nodes can speak at the same time. The oldest message is read, and the others wait. */
export function protocolReader(answer: Answer): (payload: Fields) => void {
  const read = eventReader(answer)
  const turns: Turn[] = []
  function advance(): void {
    for (let turn; (turn = turns[0]); turns.shift()) {
      for (const event of turn.events.splice(0)) read(event)
      if (!turn.ended) return
    }
  }
  function endTurns(place: string): void {
    for (const turn of turns) turn.ended ||= turn.place.startsWith(place)
    advance()
  }
  answer.beforeEnd = () => endTurns('')

  return (payload) => {
    if (payload.type !== 'event') {
      if (payload.event === 'message-start') answer.tools.settle()
      read(payload)
      if (isProtocolEvent(payload))
        answer.whole = answer.atRest = payload.event === 'message-finish'
      return
    }
    const {namespace, data} = fields(payload.params)
    const event = fields(data)
    const place = Array.isArray(namespace) ? namespace.join('|') : ''
    if (payload.method === 'messages') {
      const run = event.run_id
      let turn = turns.find((turn) => !turn.ended && turn.place === place && turn.run === run)
      if (!turn && event.event !== 'message-start') return
      if (!turn) turns.push((turn = {place, run, events: [], ended: false}))
      turn.events.push(event)
      turn.ended = event.event === 'message-finish'
    } else if (payload.method === 'tools') {
      turns.push({place, run: undefined, events: [event], ended: true})
    } else if (payload.method === 'lifecycle' && !/^(started|running)$/.test(string(event.event))) {
      endTurns(place)
      if (!place) endRun(answer, event)
    }
    advance()
    answer.atRest = turns.length === 0
  }
}

function endRun(answer: Answer, {event, error}: Fields): void {
  if (event === 'failed') return answer.fail(string(error) || 'The graph failed.')
  if (event === 'interrupted') answer.stop(event, true)
  answer.whole = true
}

function eventReader(answer: Answer): (event: Fields) => void {
  const {tools, citations} = answer
  const items = new PassedItems(answer)
  /** The blocks as they started. Some integrations leave a call's name out of its end. */
  const started = new Map<unknown, Fields>()
  let isAnswer = true
  /** The message is a response of OpenAI's, which LangChain finishes also if it broke off. */
  let needsReason = false

  function start(index: unknown, block: Fields): void {
    started.set(index, block)
    citations.anchor()
    if (block.type === 'text') return answer.add('text', block.text)
    answer.boundary()
    answer.add('reasoning', block.reasoning)
  }

  function finish(index: unknown, block: Fields): void {
    const name = block.name || started.get(index)?.name
    if (block.type === 'text') cite(answer, block)
    else if (block.type !== 'tool_call') {
      readExtra(answer, {...block, name}, index)
      tools.complete(index)
    } else if (!tools.isOpen(block.id)) tools.call(block.id, name, block.args)
  }

  function passOn({type, item, annotation, response}: Fields): void {
    if (type === 'response.output_item.added') items.added(fields(item))
    else if (type === 'response.output_item.done') items.done(fields(item))
    else if (type === 'response.output_text.annotation.added') annotate(answer, fields(annotation))
    else if (type === 'response.failed') {
      answer.fail(errorText(fields(response).error ?? 'The response failed.'))
    }
  }

  function readTool({event, tool_call_id: id, tool_name, input, output, message}: Fields): void {
    if (event === 'tool-started' && id && !tools.isOpen(id)) {
      tools.call(id, tool_name, parseArguments(input))
    } else if (!tools.isOpen(id)) return
    else if (event === 'tool-error') tools.result(id, {output: message, failed: true})
    else if (event === 'tool-finished') {
      const {content = output, status} = fields(fields(output).kwargs ?? output)
      tools.result(id, {output: content, failed: status === 'error'})
    }
  }

  return (event) => {
    if (string(event.event).startsWith('tool-')) return readTool(event)
    if (event.event === 'message-start') {
      isAnswer = !/^(human|user|system|tool)$/.test(string(event.role))
      needsReason = false
      if (isAnswer) answer.startTurn()
    }
    if (!isAnswer) return
    const [usage, delta] = [fields(event.usage), fields(event.delta)]
    answer.usage(usage.input_tokens, usage.output_tokens)
    switch (event.event) {
      case 'content-block-start':
        return start(event.index, unwrapBlock(fields(event.content)))
      case 'content-block-delta':
        answer.add('reasoning', delta.reasoning)
        return answer.add('text', delta.text)
      case 'content-block-finish':
        return finish(event.index, unwrapBlock(fields(event.content)))
      case 'provider':
        needsReason ||= event.name === 'response.created'
        return passOn(fields(event.payload))
      case 'message-finish': {
        const normalized = event.normalizedFinishReason ?? event.reason
        const reason = reasonIn({...event, ...fields(event.responseMetadata)})
        if (needsReason && !event.responseMetadata) {
          return answer.fail('The stream was interrupted: it ended without a finish reason.')
        }
        return finishMessage(answer, reason || string(normalized), normalized)
      }
      case 'error':
        return answer.fail(string(event.message) || 'The model failed.')
    }
  }
}
