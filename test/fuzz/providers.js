// Writes a known answer in each provider's format, with the noise that real streams have.
import {pick} from './campaign.js'

const isText = (part) => part.type === 'text'

/** `last` is the shortest ending that makes the answer whole; `trailer` may follow it. `tool` parts two texts. */
export const providers = {
  'openai-chat': {
    first: {choices: []},
    delta(part, random) {
      const pieces = [{type: 'text', text: part.text}]
      const delta = isText(part)
        ? {content: pick(random, [part.text, pieces]), reasoning: null}
        : pick(random, [
            {reasoning_content: part.text, content: null},
            {reasoning: part.text, reasoning_details: [{text: part.text}]},
            {content: [{type: 'thinking', thinking: pieces}]}
          ])
      return {choices: [{index: 0, delta, finish_reason: null}]}
    },
    noise: {choices: [{index: 1, delta: {content: 'Another choice'}, finish_reason: 'stop'}]},
    tool: (id) => ({choices: [{delta: {tool_calls: [{index: 0, id, function: {name: 'f'}}]}}]}),
    reasons: ['stop', 'length'],
    last: (reason) => [{choices: [{index: 0, delta: {}, finish_reason: reason}]}],
    trailer: [{choices: [], usage: {}}, '[DONE]'],
    error: (message) => ({error: {message}})
  },
  'openai-responses': {
    named: true,
    first: {type: 'response.created', response: {error: null}},
    delta: (part) => ({
      type: `response.${isText(part) ? 'output' : 'reasoning_summary'}_text.delta`,
      delta: part.text
    }),
    noise: {type: 'response.function_call_arguments.delta', delta: '{"a"'},
    tool: (id) => ({type: 'response.output_item.added', item: {type: 'web_search_call', id}}),
    reasons: ['completed', 'max_output_tokens'],
    last: (reason) => [
      reason === 'completed'
        ? {type: 'response.completed'}
        : {type: 'response.incomplete', response: {incomplete_details: {reason}}}
    ],
    error: (message) => ({type: 'response.failed', response: {error: {message}}})
  },
  anthropic: {
    named: true,
    first: {type: 'message_start'},
    delta: (part) => ({
      type: 'content_block_delta',
      delta: isText(part)
        ? {type: 'text_delta', text: part.text}
        : {type: 'thinking_delta', thinking: part.text}
    }),
    noise: {type: 'ping'},
    tool: (id) => ({type: 'content_block_start', content_block: {type: 'server_tool_use', id}}),
    reasons: ['end_turn', 'max_tokens'],
    last: (stop_reason) => [{type: 'message_delta', delta: {stop_reason}}, {type: 'message_stop'}],
    error: (message) => ({type: 'error', error: {message}})
  },
  gemini: {
    framings: ['sse', 'array'],
    first: {candidates: [{}]},
    delta: (part) => ({
      candidates: [{content: {parts: [{text: part.text, thought: !isText(part)}]}}]
    }),
    noise: {usageMetadata: {}},
    tool: () => ({candidates: [{content: {parts: [{executableCode: {code: 'f()'}}]}}]}),
    reasons: ['STOP', 'MAX_TOKENS'],
    last: (finishReason) => [{candidates: [{finishReason}]}],
    bareErrors: true,
    error: (message) => ({error: {code: 500, message}})
  },
  ollama: {
    framings: ['lines'],
    first: {message: {}, done: false},
    delta: (part) => ({message: {[isText(part) ? 'content' : 'thinking']: part.text}, done: false}),
    noise: {message: {content: ''}, done: false},
    tool: () => ({message: {content: '', tool_calls: [{}]}, done: false}),
    reasons: ['stop', 'length'],
    last: (done_reason) => [{message: {}, done: true, done_reason}],
    error: (error) => ({error})
  },
  'ai-sdk': {
    first: {type: 'start'},
    delta: (part) => ({type: `${part.type}-delta`, id: '0', delta: part.text}),
    noise: {type: 'message-metadata'},
    tool: () => ({type: 'tool-output-error', errorText: 'Not the answer'}),
    reasons: ['stop', 'length'],
    last: (finishReason) => [{type: 'finish', finishReason}],
    trailer: ['[DONE]'],
    error: (errorText) => ({type: 'error', errorText})
  },
  cohere: {
    named: true,
    first: {type: 'message-start'},
    delta: (part) => ({
      type: 'content-delta',
      delta: {message: {content: {[isText(part) ? 'text' : 'thinking']: part.text}}}
    }),
    noise: {type: 'debug'},
    tool: (id) => ({type: 'tool-call-start', index: 0, delta: {message: {tool_calls: {id}}}}),
    reasons: ['COMPLETE', 'MAX_TOKENS'],
    last: (finish_reason) => [{type: 'message-end', delta: {finish_reason}}],
    error: (error) => ({type: 'message-end', delta: {finish_reason: 'ERROR', error}})
  },
  'ag-ui': {
    first: {type: 'RUN_STARTED'},
    delta: (part) => ({
      type: `${isText(part) ? 'TEXT' : 'REASONING'}_MESSAGE_CONTENT`,
      messageId: part.type,
      delta: part.text
    }),
    noise: {type: 'STATE_DELTA', delta: []},
    tool: (toolCallId) => ({type: 'TOOL_CALL_START', toolCallId}),
    reasons: ['success', 'interrupt'],
    last: (type) => [{type: 'RUN_FINISHED', outcome: {type}}],
    error: (message) => ({type: 'RUN_ERROR', message})
  }
}

/** Returns a function from a payload to `[its text, what follows its last character]`. */
export function framer(provider, random) {
  const framing = pick(random, provider.framings ?? ['sse'])
  const ending = pick(random, ['\n', '\r\n', '\r'])
  let count = 0
  const spread = (payload, indent) => JSON.stringify(payload, null, indent).split('\n')

  return (payload) => {
    if (framing === 'lines') return [JSON.stringify(payload), ending]
    if (framing === 'array')
      return [(count++ ? ',' : '[') + spread(payload, 2).join(ending), ending]
    if (provider.bareErrors && payload.error) return [spread(payload, 2).join(ending), ending]
    const data = payload === '[DONE]' ? [payload] : spread(payload, pick(random, [0, 0, 0, 1]))
    const lines = [
      ...pick(random, [[], [], [': comment'], [':', ''], ['id: 7', 'retry: soon'], ['x-note: 1']]),
      ...(provider.named ? [`event: ${payload.type}`] : []),
      ...data.map((line) => pick(random, ['data: ', 'data:']) + line)
    ]
    return [lines.join(ending), ending + ending]
  }
}
