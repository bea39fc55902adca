// Every reason to stop in each SDK's types is sorted here. A reason that an SDK gains fails a test.
import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {clients} from './clients.js'
import {provider, read} from './mock.js'
import * as wires from './wires/index.js'

const modules = new URL('node_modules/', import.meta.url)

/** The strings in a declaration. A path that ends in a slash stands for all types in the folder. */
function declared(path, pattern) {
  const names = path.endsWith('/') ? readdirSync(new URL(path, modules)) : ['']
  const source = names
    .filter((name) => !name || name.endsWith('.d.ts'))
    .map((name) => readFileSync(new URL(path + name, modules), 'utf8'))
    .join('\n')
  const [declaration] = pattern.exec(source.replace(/\/\*\*[^]*?\*\//g, ''))
  return [...declaration.matchAll(/["']([\w-]+)["']/g)].map(([, word]) => word)
}

const through = (client) => async (reason) => {
  const {wire, open} = clients[client]
  const {url} = await provider(wire, [wire.text(['Hi'], reason)])
  return read(open(url, new AbortController().signal))
}
const gateway = through('OpenAI 7, chat.completions.create')
const chunks = (finishReason) =>
  read([
    {type: 'text-delta', delta: 'Hi'},
    {type: 'finish', finishReason}
  ])

// prettier-ignore
const sdks = {
  Anthropic: {
    types: [
      ['@anthropic-ai/sdk/resources/messages/messages.d.ts', /type StopReason =[^;]+/],
      ['@anthropic-ai/sdk/resources/beta/messages/messages.d.ts', /type BetaStopReason =[^;]+/]
    ],
    whole: 'end_turn stop_sequence tool_use',
    cutOff: 'max_tokens model_context_window_exceeded pause_turn compaction refusal schema_enforcement_failed server_timeout',
    readers: ['Anthropic, messages.stream', 'AI SDK 6, fullStream', 'AI SDK 7, fullStream', 'LangChain, stream', 'LangGraph, streamEvents 3'].map(through)
  },
  "OpenAI's Chat": {
    types: ['openai', 'openai-7'].map((name) => [`${name}/resources/chat/completions/completions.d.ts`, /finish_reason: [^;]+null;/]),
    whole: 'stop tool_calls function_call',
    cutOff: 'length content_filter',
    readers: [gateway]
  },
  "OpenAI's Responses": {
    types: ['openai', 'openai-7'].map((name) => [`${name}/resources/responses/responses.d.ts`, /interface IncompleteDetails [^}]+/]),
    cutOff: 'max_output_tokens max_messages content_filter steered reasoning_deadline_exceeded',
    readers: [gateway, ...['OpenAI 7, responses.create', 'LangChain, OpenAI, content v0', 'LangChain, OpenAI, streamEvents 3'].map(through)]
  },
  "the status of OpenAI's Responses": {
    types: [['openai-7/resources/responses/responses.d.ts', /type ResponseStatus =[^;]+/]],
    whole: 'completed',
    cutOff: 'failed cancelled incomplete in_progress queued',
    readers: [(status) => read([{type: 'response.output_text.delta', delta: 'Hi'}, {type: 'response.completed', response: {status}}])]
  },
  Gemini: {
    types: ['genai', 'genai-3'].map((name) => [`@google/${name}/dist/genai.d.ts`, /enum FinishReason [^}]+/]),
    noReason: 'FINISH_REASON_UNSPECIFIED',
    whole: 'STOP',
    cutOff: `MAX_TOKENS CONTINUATION SAFETY RECITATION LANGUAGE OTHER BLOCKLIST PROHIBITED_CONTENT SPII
      MALFORMED_FUNCTION_CALL MALFORMED_RESPONSE UNEXPECTED_TOOL_CALL TOO_MANY_TOOL_CALLS
      IMAGE_SAFETY IMAGE_PROHIBITED_CONTENT IMAGE_OTHER IMAGE_RECITATION NO_IMAGE
      MISSING_THOUGHT_SIGNATURE ESCALATION PUP_LIMITED_DISABLED MODEL_ARMOR`,
    readers: [through('fetch, gemini'), gateway]
  },
  "Gemini's Interactions": {
    types: ['genai', 'genai-3'].map((name) => [`@google/${name}/dist/genai.d.ts`, /type InteractionSseEventInteractionStatus =[^;]+/]),
    whole: 'completed requires_action idle',
    cutOff: 'failed cancelled incomplete budget_exceeded requires_continuation in_progress queued',
    readers: ['Gemini 3, interactions.create', 'fetch, interactions'].map(through)
  },
  Mistral: {
    types: [['@mistralai/mistralai/esm/models/components/completionresponsestreamchoice.d.ts', /const CompletionResponseStreamChoiceFinishReason:[^}]+/]],
    whole: 'stop tool_calls',
    cutOff: 'length error',
    readers: [through('Mistral')]
  },
  Bedrock: {
    types: [['@aws-sdk/client-bedrock-runtime/dist-types/models/enums.d.ts', /const StopReason:[^}]+/]],
    whole: 'end_turn stop_sequence tool_use',
    cutOff: 'max_tokens model_context_window_exceeded content_filtered guardrail_intervened malformed_model_output malformed_tool_use',
    readers: [through('Bedrock')]
  },
  Cohere: {
    types: [['cohere-ai/api/types/ChatFinishReason.d.ts', /const ChatFinishReason:[^}]+/]],
    whole: 'COMPLETE STOP_SEQUENCE TOOL_CALL',
    cutOff: 'MAX_TOKENS ERROR TIMEOUT',
    readers: [through('Cohere')]
  },
  'the AI SDK': {
    types: ['ai', 'ai-7'].map((name) => [`${name}/dist/`, /\ntype FinishReason =[^;]+/]),
    whole: 'stop tool-calls other',
    cutOff: 'length content-filter error interrupted',
    readers: [chunks]
  },
  LangChain: {
    types: [['@langchain/core/dist/language_models/event.d.ts', /type FinishReason =[^;]+/]],
    whole: 'stop tool_call other',
    cutOff: 'length context_exceeded content_filter refusal error',
    readers: [(normalizedFinishReason) => read([
      {event: 'content-block-delta', delta: {type: 'text-delta', text: 'Hi'}},
      {event: 'message-finish', finishReason: 'novel', normalizedFinishReason}
    ])]
  }
}

describe.each(Object.entries(sdks))('the reasons of %s', (_, {types, readers, ...lists}) => {
  const words = (name) => lists[name]?.split(/\s+/) ?? []

  test('are all sorted', () => {
    const found = new Set(types.flatMap(([path, pattern]) => declared(path, pattern)))
    expect([...found].sort()).toEqual(['whole', 'cutOff', 'noReason'].flatMap(words).sort())
  })

  test.each([...words('whole'), ...words('cutOff')])('%s', async (reason) => {
    const truncated = words('cutOff').includes(reason)
    for (const reader of readers) {
      expect(await reader(reason)).toMatchObject({text: 'Hi', truncated})
    }
  })
})

test("Gemini's SDK goes on after a token limit, in mid-word", async () => {
  const {wire, open} = clients['Gemini 3, interactions.create']
  const first = wires.interactions.text(['Hel'], 'requires_continuation', {continuation_token: 'c'})
  const {url} = await provider(wire, [first, wire.text(['lo'])])
  expect(await read(open(url))).toMatchObject({
    text: 'Hello',
    reason: 'completed',
    truncated: false
  })
})
