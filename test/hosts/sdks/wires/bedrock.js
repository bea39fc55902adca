import {crc32} from 'node:zlib'
import {after, before, claim, json, lead, source, tail} from './shared.js'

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
  text: (pieces, reason) => converse([words(pieces)], reason),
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
