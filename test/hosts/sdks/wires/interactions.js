// Gemini's Interactions API.
import {after, before, claim, data, json, lead, source, tail} from './shared.js'

const said = (pieces, ...more) => [
  {type: 'model_output'},
  ...pieces.map((text) => ({type: 'text', text})),
  ...more
]
const usage = {total_input_tokens: 3, total_output_tokens: 9}
const interaction = (steps, status = 'completed', more) => [
  {event_type: 'interaction.created', interaction: {id: 'i', status: 'in_progress'}},
  ...steps.flatMap(([step, ...deltas], index) => [
    {event_type: 'step.start', index, step},
    ...deltas.map((delta) => ({event_type: 'step.delta', index, delta})),
    {event_type: 'step.stop', index}
  ]),
  {event_type: 'interaction.completed', interaction: {id: 'i', status, usage, ...more}},
  '[DONE]'
]
const call = [
  {type: 'function_call', id: 't', name: 'search', arguments: {}},
  ...json.map((piece) => ({type: 'arguments_delta', arguments: piece}))
]
const place = {start_index: Buffer.byteLength(lead), end_index: Buffer.byteLength(lead + claim)}

export const interactions = {
  encode: (event) => `event: ${event.event_type ?? 'done'}\n${data(event)}`,
  text: (pieces, status, more) => interaction([said(pieces)], status, more),
  half: interaction([said([before])]).slice(0, 3),
  error: {event_type: 'error', error: {code: 'unavailable', message: 'Overloaded'}},
  tool: [interaction([said([before]), call], 'requires_action'), interaction([said([after])])],
  cited: interaction([
    said([lead, claim, tail], {
      type: 'text_annotation_delta',
      annotations: [{type: 'url_citation', ...source, ...place}]
    })
  ])
}
