import {after, before, claim, data, json, lead, named, points, source, tail} from './shared.js'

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
const incomplete = (reason) => ({
  type: 'response.incomplete',
  response: response({status: 'incomplete', incomplete_details: {reason}})
})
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
  text: (pieces, reason) => [
    created,
    ...message(0, pieces),
    reason ? incomplete(reason) : completed
  ],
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
