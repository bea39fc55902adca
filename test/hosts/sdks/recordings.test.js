// Recorded responses, played to the real SDKs and frameworks.
import {readModelStream} from '@dripmark/server'
import {MessagesAnnotation, StateGraph} from '@langchain/langgraph'
import {describe, expect, test} from 'vitest'
import {hasData} from '../../support/data.js'
import {expectedOf, outcomeOf, payloadsOf} from '../../support/recordings.js'
import {chatAnthropic, clients} from './clients.js'
import {provider, read} from './mock.js'
import * as wires from './wires/index.js'

const named = (pattern) => Object.keys(clients).filter((name) => pattern.test(name))
const responses = named(/^OpenAI \d, responses.create|^LangChain, OpenAI/)
const interactions = named(/interactions.create/)
const plays = Object.entries({
  'anthropic-compaction.sse': named(
    /^Anthropic, messages.create|^AI SDK [67]|^LangChain, Anthropic/
  ),
  'anthropic-tool-in-message-start.jsonl': named(/^Anthropic/),
  'gemini-interactions-basic.jsonl': interactions,
  'gemini-interactions-search.jsonl': interactions,
  'gemini-streamed-arguments.jsonl': named(/generateContentStream/),
  'groq-executed-tools.sse': named(/chat.completions.create/),
  'responses-apply-patch.jsonl': responses,
  'responses-hosted-shell.jsonl': responses,
  'responses-mcp-approval.jsonl': responses
}).flatMap(([name, all]) => all.map((client) => [name, client]))

describe.skipIf(!hasData)('a recording', () => {
  test.each(plays)('%s through %s', async (name, client) => {
    const {wire, open} = clients[client]
    const {url} = await provider(wire, [payloadsOf(name)])
    const parts = []
    for await (const part of readModelStream(open(url), {include: ['tool']})) parts.push(part)
    const expected = expectedOf(name)
    if (client.startsWith('AI SDK')) expected.last.reason = 'stop'
    expect(outcomeOf(parts)).toMatchObject(expected)
  })
})

test("a graph's nodes that speak at once come one after the other", async () => {
  const graph = new StateGraph(MessagesAnnotation)
  for (const letter of 'ab') {
    const {url} = await provider(wires.anthropic, [wires.anthropic.text(Array(20).fill(letter))])
    graph.addNode(letter, async () => void (await chatAnthropic(url).invoke('Why?')))
    graph.addEdge('__start__', letter)
  }
  const {text} = await read(graph.compile().streamEvents({messages: []}, {version: 'v3'}))
  expect(text.split('\n\n').sort()).toEqual(['a'.repeat(20), 'b'.repeat(20)])
})
