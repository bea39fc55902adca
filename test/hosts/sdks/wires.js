// The same few answers in each provider's wire format, written from the SDKs' types.
import {crc32} from 'node:zlib'
import {EventEncoder} from '@ag-ui/encoder'

export const plain = ['Hé 😀 ', '**there**']
export const [before, after] = ['One moment.', '```js\nfound()\n```']
export const input = {q: 'sky'}
export const [lead, claim, tail] = ['Hé 😀, ', 'the sky is blue', ', they say.']
export const source = {url: 'https://example.com/sky', title: 'The sky'}
const json = ['{"q":', '"sky"}']
const points = {start: [...lead].length, end: [...(lead + claim)].length}

const data = (event) => `data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`
const named = (event) => `event: ${event.type}\n${data(event)}`

// Each wire has `text(pieces, reason)` for a whole reply, `half` for the start of one and `error`
// for what breaks it off. `tool` is a list of replies: two, if the app runs the tool.

const chunk = (delta, finish_reason = null, more) => ({
  id: 'c',
  object: 'chat.completion.chunk',
  created: 1,
  model: 'm',
  choices: [{index: 0, delta, finish_reason}],
  ...more
})
const chatEnd = (reason) => [
  chunk({}, reason, {usage: {prompt_tokens: 3, completion_tokens: 9, total_tokens: 12}}),
  '[DONE]'
]
const say = (pieces) => pieces.map((content) => chunk({role: 'assistant', content}))
const call = (fields) =>
  chunk({tool_calls: [{index: 0, id: 't', type: 'function', function: fields}]})
export const chat = {
  encode: data,
  text: (pieces, reason = 'stop') => [...say(pieces), ...chatEnd(reason)],
  half: say([before]),
  error: {error: {message: 'Overloaded'}},
  tool: [
    [
      ...say([before]),
      call({name: 'search', arguments: json[0]}),
      call({name: '', arguments: json[1]}),
      ...chatEnd('tool_calls')
    ],
    [...say([after]), ...chatEnd('stop')]
  ],
  cited: [
    ...say([lead, claim, tail]),
    chunk({
      annotations: [
        {
          type: 'url_citation',
          url_citation: {...source, start_index: points.start, end_index: points.end}
        }
      ]
    }),
    ...chatEnd('stop')
  ]
}

export const perplexity = [
  ...say(['Blue', ' [1][2].']).map((event) => ({
    ...event,
    citations: [source.url, 'https://example.org/']
  })),
  chunk({}, 'stop', {citations: [source.url, 'https://example.org/'], search_results: [source]}),
  '[DONE]'
]

export const mistral = {
  ...chat,
  error: chunk({content: ''}, 'error'),
  cited: [
    ...say([lead, claim]),
    chunk({content: [{type: 'reference', reference_ids: [1]}]}),
    ...say([tail]),
    ...chatEnd('stop')
  ]
}

const response = (fields) => ({id: 'r', object: 'response', output: [], ...fields})
const created = {type: 'response.created', response: response()}
const completed = {
  type: 'response.completed',
  response: response({status: 'completed', usage: {input_tokens: 3, output_tokens: 9}})
}
function message(output_index, pieces, annotations = []) {
  const item = {type: 'message', id: `m${output_index}`, role: 'assistant', content: []}
  const at = {output_index, item_id: item.id, content_index: 0}
  const part = {type: 'output_text', text: '', annotations: []}
  return [
    {type: 'response.output_item.added', output_index, item},
    {type: 'response.content_part.added', ...at, part},
    ...pieces.map((delta) => ({type: 'response.output_text.delta', ...at, delta})),
    ...annotations.map((annotation, annotation_index) => ({
      type: 'response.output_text.annotation.added',
      ...at,
      annotation_index,
      annotation
    })),
    {
      type: 'response.output_item.done',
      output_index,
      item: {...item, content: [{...part, text: pieces.join(''), annotations}]}
    }
  ]
}
const mcp = {type: 'mcp_call', id: 't', name: 'search', server_label: 's'}
export const responses = {
  encode: named,
  text: (pieces) => [created, ...message(0, pieces), completed],
  half: [created, ...message(0, [before]).slice(0, -1)],
  error: {
    type: 'response.failed',
    response: response({status: 'failed', error: {message: 'Overloaded'}})
  },
  tool: [
    [
      created,
      ...message(0, [before]),
      {type: 'response.output_item.added', output_index: 1, item: {...mcp, arguments: ''}},
      {
        type: 'response.output_item.done',
        output_index: 1,
        item: {...mcp, arguments: json.join(''), output: 'blue'}
      },
      ...message(2, [after]),
      completed
    ]
  ],
  cited: [
    created,
    ...message(
      0,
      [lead, claim, tail],
      [{type: 'url_citation', ...source, start_index: points.start, end_index: points.end}]
    ),
    completed
  ]
}

const textBlock = (pieces, ...more) => [
  {type: 'text', text: ''},
  ...more,
  ...pieces.map((text) => ({type: 'text_delta', text}))
]
const toolBlock = (type, name) => [
  {type, id: 't', name, input: {}},
  ...json.map((partial_json) => ({type: 'input_json_delta', partial_json}))
]
const thinking = (text) => [
  {type: 'thinking', thinking: '', signature: ''},
  {type: 'thinking_delta', thinking: text}
]
const turn = (blocks, stop_reason = 'end_turn') => [
  {
    type: 'message_start',
    message: {
      id: `m-${stop_reason}`,
      type: 'message',
      role: 'assistant',
      model: 'm',
      content: [],
      usage: {input_tokens: 3, output_tokens: 1}
    }
  },
  ...blocks.flatMap(([content_block, ...deltas], index) => [
    {type: 'content_block_start', index, content_block},
    ...deltas.map((delta) => ({type: 'content_block_delta', index, delta})),
    {type: 'content_block_stop', index}
  ]),
  {type: 'message_delta', delta: {stop_reason, stop_sequence: null}, usage: {output_tokens: 9}},
  {type: 'message_stop'}
]
export const anthropic = {
  encode: named,
  text: (pieces, reason) => turn([textBlock(pieces)], reason),
  half: turn([textBlock([before])]).slice(0, 3),
  error: {type: 'error', error: {type: 'overloaded_error', message: 'Overloaded'}},
  tool: [
    turn([
      textBlock([before]),
      toolBlock('server_tool_use', 'search'),
      [{type: 'web_search_tool_result', tool_use_id: 't', content: []}],
      textBlock([after])
    ])
  ],
  cited: turn([
    textBlock([lead]),
    textBlock([claim], {
      type: 'citations_delta',
      citation: {
        type: 'web_search_result_location',
        ...source,
        cited_text: 'Blue',
        encrypted_index: 'x'
      }
    }),
    textBlock([tail])
  ]),
  thoughts: turn([thinking('**One**'), thinking('**Two**'), textBlock(plain)])
}
/** With a tool that the app runs. */
export const anthropicSteps = {
  ...anthropic,
  tool: [
    turn([textBlock([before]), toolBlock('tool_use', 'search')], 'tool_use'),
    turn([textBlock([after])])
  ]
}

const candidate = (part, more) => ({
  candidates: [{content: {role: 'model', parts: [part]}, ...more}],
  usageMetadata: {promptTokenCount: 3, candidatesTokenCount: 9}
})
const stop = (more) => candidate({text: ''}, {finishReason: 'STOP', ...more})
const spoken = (pieces) => pieces.map((text) => candidate({text}))
export const gemini = {
  encode: data,
  text: (pieces) => [...spoken(pieces), stop()],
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

/** AWS's binary event stream: lengths, their checksum, typed headers, the payload, a checksum. */
function frame(event) {
  const [[name, payload]] = Object.entries(event)
  const kind = name.endsWith('Exception') ? 'exception' : 'event'
  const headers = Buffer.concat(
    Object.entries({
      ':message-type': kind,
      [`:${kind}-type`]: name,
      ':content-type': 'application/json'
    }).flatMap(([key, value]) => [
      Buffer.of(key.length),
      Buffer.from(key),
      Buffer.of(7, 0, value.length),
      Buffer.from(value)
    ])
  )
  const body = Buffer.from(JSON.stringify(payload))
  const word = (number) => Buffer.from(number.toString(16).padStart(8, '0'), 'hex')
  const sealed = (...pieces) => Buffer.concat([...pieces, word(crc32(Buffer.concat(pieces)))])
  return sealed(
    sealed(word(16 + headers.length + body.length), word(headers.length)),
    headers,
    body
  )
}
const words = (pieces) => pieces.map((text) => ({text}))
const converse = (blocks, stopReason = 'end_turn') => [
  {messageStart: {role: 'assistant'}},
  ...blocks.flatMap((deltas, contentBlockIndex) => [
    ...deltas.map(({start, ...delta}) =>
      start
        ? {contentBlockStart: {contentBlockIndex, start}}
        : {contentBlockDelta: {contentBlockIndex, delta}}
    ),
    {contentBlockStop: {contentBlockIndex}}
  ]),
  {messageStop: {stopReason}},
  {metadata: {usage: {inputTokens: 3, outputTokens: 9, totalTokens: 12}, metrics: {latencyMs: 1}}}
]
export const bedrock = {
  http2: true,
  contentType: 'application/vnd.amazon.eventstream',
  encode: frame,
  text: (pieces) => converse([words(pieces)]),
  half: converse([words([before])]).slice(0, 2),
  error: {modelStreamErrorException: {message: 'Overloaded'}},
  tool: [
    converse(
      [
        words([before]),
        [
          {start: {toolUse: {toolUseId: 't', name: 'search'}}},
          ...json.map((input) => ({toolUse: {input}}))
        ]
      ],
      'tool_use'
    ),
    converse([words([after])])
  ],
  cited: converse([
    words([lead]),
    [{citation: {title: source.title, location: {web: {url: source.url}}}}, {text: claim}],
    words([tail])
  ])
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
  text: (pieces) => reply(pieces),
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
