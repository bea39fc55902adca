import {fields, list, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'

/** Cohere's Chat API, version 2. Its SDK has the names in camel case. */
export const cohere: Format = {
  endSignal: 'message-end',
  detect: ({type}) =>
    /^(message-(start|end)|content-(start|delta)|tool-plan-delta)$/.test(string(type)),
  open: (answer) => (payload) => {
    const delta = fields(payload.delta)
    const message = fields(delta.message)
    const call = fields(message.tool_calls ?? message.toolCalls)
    const {name, arguments: json} = fields(call.function)
    switch (payload.type) {
      case 'message-start':
        answer.tools.settle()
        return answer.startTurn()
      case 'content-start':
      case 'content-delta':
        answer.add('reasoning', fields(message.content).thinking)
        return answer.add('text', fields(message.content).text)
      case 'tool-plan-delta':
        return answer.add('reasoning', message.tool_plan ?? message.toolPlan)
      case 'tool-call-start':
        answer.tools.begin(payload.index, call.id, name)
        return answer.tools.append(payload.index, json)
      case 'tool-call-delta':
        return answer.tools.append(payload.index, json)
      case 'tool-call-end':
        return answer.tools.complete(payload.index)
      case 'citation-start':
        return cite(answer, fields(message.citations))
      case 'message-end': {
        const usage = fields(delta.usage)
        const tokens = fields(usage.tokens ?? usage.billed_units ?? usage.billedUnits)
        answer.usage(
          tokens.input_tokens ?? tokens.inputTokens,
          tokens.output_tokens ?? tokens.outputTokens
        )
        stopFor(answer, string(delta.finish_reason ?? delta.finishReason), string(delta.error))
        return answer.endTurn()
      }
    }
  }
}

function cite(answer: Answer, {start, end, text, sources, type = 'TEXT_CONTENT'}: Fields): void {
  // The others point into the reasoning.
  if (type !== 'TEXT_CONTENT') return
  for (const source of list(sources)) {
    const {url, title} = fields(source.document ?? source.tool_output ?? source.toolOutput)
    answer.citations.cite(
      {id: source.id, url, title},
      {start, end, quote: text, unit: 'code points'}
    )
  }
}
