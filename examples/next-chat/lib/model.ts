// A model that replays a recording, so the app needs no key and no network. For a real one, export
// a provider's model from here.
import {generateId, simulateReadableStream, type LanguageModel} from 'ai'
import {answer, opening, search, sources} from './recording'

type Model = Extract<LanguageModel, {specificationVersion: 'v3'}>
type Result = Awaited<ReturnType<Model['doStream']>>
type Part = Result['stream'] extends ReadableStream<infer Item> ? Item : never

const say = (text: string): Part[] => [
  {type: 'text-start', id: 'text'},
  ...text.match(/[^]{1,6}/gu)!.map((delta): Part => ({type: 'text-delta', id: 'text', delta})),
  {type: 'text-end', id: 'text'}
]

const finish = (unified: 'stop' | 'tool-calls'): Part => ({
  type: 'finish',
  finishReason: {unified, raw: undefined},
  usage: {
    inputTokens: {total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0},
    outputTokens: {total: 0, text: 0, reasoning: 0}
  }
})

const callTool = (): Part[] => [
  ...say(opening),
  {
    type: 'tool-call',
    toolCallId: generateId(),
    toolName: 'search',
    input: JSON.stringify(search.input)
  },
  finish('tool-calls')
]

const reply = (): Part[] => [
  ...sources.map((source): Part => ({type: 'source', sourceType: 'url', ...source})),
  ...say(answer),
  finish('stop')
]

export const model: Model = {
  specificationVersion: 'v3',
  provider: 'replay',
  modelId: 'recording',
  supportedUrls: {},
  doGenerate: () => Promise.reject(new Error('The recording only streams.')),
  async doStream({prompt}) {
    // The tool's result ends the prompt only in the second step.
    const chunks = prompt.at(-1)?.role === 'tool' ? reply() : callTool()
    return {stream: simulateReadableStream({chunks, chunkDelayInMs: 30})}
  }
}
