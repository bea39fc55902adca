import {EventEncoder} from '@ag-ui/encoder'
import {
  after,
  before,
  claim,
  data,
  input,
  json,
  lead,
  named,
  points,
  source,
  tail
} from './shared.js'

const candidate = (part, more) => ({
  candidates: [{content: {role: 'model', parts: [part]}, ...more}],
  usageMetadata: {promptTokenCount: 3, candidatesTokenCount: 9}
})
const stop = (more) => candidate({text: ''}, {finishReason: 'STOP', ...more})
const spoken = (pieces) => pieces.map((text) => candidate({text}))
export const gemini = {
  encode: data,
  text: (pieces, finishReason = 'STOP') => [...spoken(pieces), stop({finishReason})],
  half: spoken([before]),
  error: {error: {code: 503, message: 'Overloaded', status: 'UNAVAILABLE'}},
  tool: [
    [
      ...spoken([before]),
      candidate({executableCode: {language: 'PYTHON', code: 'f()'}}),
      candidate({codeExecutionResult: {outcome: 'OUTCOME_OK', output: 'blue'}}),
      ...spoken([after]),
      stop()
    ]
  ],
  cited: [
    ...spoken([lead, claim, tail]),
    stop({
      groundingMetadata: {
        groundingChunks: [{web: {uri: source.url, title: source.title}}],
        groundingSupports: [
          {
            segment: {
              startIndex: Buffer.byteLength(lead),
              endIndex: Buffer.byteLength(lead + claim)
            },
            groundingChunkIndices: [0]
          }
        ]
      }
    })
  ]
}

const line = (content, more) => ({
  model: 'm',
  message: {role: 'assistant', content, ...more},
  done: false
})
const lines = (pieces, ...more) => [
  ...pieces.map((piece) => line(piece)),
  ...more,
  {...line(''), done: true, done_reason: 'stop', prompt_eval_count: 3, eval_count: 9}
]
export const ollama = {
  contentType: 'application/x-ndjson',
  encode: (event) => `${JSON.stringify(event)}\n`,
  text: (pieces) => lines(pieces),
  half: [line(before)],
  error: {error: 'Overloaded'},
  tool: [
    lines([before], line('', {tool_calls: [{function: {name: 'search', arguments: input}}]})),
    lines([after])
  ]
}

const event = (type, message) => ({type, index: 0, delta: {message}})
const reply = (pieces, more = [], finish_reason = 'COMPLETE') => [
  {...event('message-start', {role: 'assistant'}), id: 'm'},
  ...pieces.map((text) => event('content-delta', {content: {text}})),
  ...more,
  {
    type: 'message-end',
    delta: {finish_reason, usage: {tokens: {input_tokens: 3, output_tokens: 9}}}
  }
]
export const cohere = {
  encode: named,
  text: (pieces, reason) => reply(pieces, [], reason),
  half: reply([before]).slice(0, 2),
  error: {type: 'message-end', delta: {finish_reason: 'ERROR', error: 'Overloaded'}},
  tool: [
    reply(
      [before],
      [
        event('tool-call-start', {
          tool_calls: {id: 't', type: 'function', function: {name: 'search', arguments: ''}}
        }),
        ...json.map((piece) =>
          event('tool-call-delta', {tool_calls: {function: {arguments: piece}}})
        ),
        {type: 'tool-call-end', index: 0}
      ],
      'TOOL_CALL'
    ),
    reply([after])
  ],
  cited: reply(
    [lead, claim, tail],
    [
      event('citation-start', {
        citations: {
          ...points,
          text: claim,
          type: 'TEXT_CONTENT',
          sources: [{type: 'document', id: '1', document: source}]
        }
      })
    ]
  )
}

const ids = {threadId: 'thread', runId: 'run'}
const said = (messageId, pieces) => [
  {type: 'TEXT_MESSAGE_START', messageId, role: 'assistant'},
  ...pieces.map((delta) => ({type: 'TEXT_MESSAGE_CONTENT', messageId, delta})),
  {type: 'TEXT_MESSAGE_END', messageId}
]
const run = (...events) => [
  {type: 'RUN_STARTED', ...ids},
  ...events,
  {type: 'RUN_FINISHED', ...ids, usage: [{inputTokens: 3, outputTokens: 9}]}
]
export const agUi = {
  encode: (event) => new EventEncoder().encode(event),
  text: (pieces) => run(...said('a', pieces)),
  half: run(...said('a', [before])).slice(0, 3),
  error: {type: 'RUN_ERROR', message: 'Overloaded'},
  tool: [
    run(
      ...said('a', [before]),
      {type: 'TOOL_CALL_START', toolCallId: 't', toolCallName: 'search'},
      ...json.map((delta) => ({type: 'TOOL_CALL_ARGS', toolCallId: 't', delta})),
      {type: 'TOOL_CALL_END', toolCallId: 't'},
      {type: 'TOOL_CALL_RESULT', messageId: 'r', toolCallId: 't', content: 'blue'},
      ...said('b', [after])
    )
  ]
}
