import {after, before, claim, json, lead, named, plain, source, tail} from './shared.js'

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
