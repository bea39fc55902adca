// The recorded provider streams that come with their tool calls.
import {readFileSync} from 'node:fs'
import {dataPath, hasData, readJson} from './data.js'

export const recordings = hasData ? readJson('more-sse/expected.json') : {}

export const bodyOf = (name) => readFileSync(dataPath(`more-sse/${name}`), 'utf8')

export const payloadsOf = (name) =>
  bodyOf(name)
    .split('\n')
    .map((line) => line.replace(/^data: /, ''))
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))

/** What a list of parts comes to, in the shape of `expectedOf`. */
export function outcomeOf(parts) {
  const joined = (type) => parts.flatMap((part) => (part.type === type ? part.text : [])).join('')
  const tools = (state) => parts.filter((part) => part.state === state)
  return {
    text: joined('text'),
    reasoning: joined('reasoning'),
    last: parts.at(-1),
    tools: tools('called').map(({name, input}) => ({name, input})),
    toolResults: tools('done').length
  }
}

export function expectedOf(name) {
  const {text, reasoning, finish, tools, toolResults} = recordings[name]
  const last = {type: 'finish', reason: finish, truncated: false}
  return {text, reasoning, last, ...(tools && {tools, toolResults})}
}
