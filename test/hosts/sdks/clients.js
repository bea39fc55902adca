// Each SDK as an app would call it, with a dummy key and the mock's address.
import './mock.js'
import {HttpAgent} from '@ag-ui/client'
import {createAnthropic as anthropicFor6} from '@ai-sdk/anthropic'
import {createAnthropic as anthropicFor4} from '@ai-sdk/anthropic-1'
import {createAnthropic as anthropicFor7} from '@ai-sdk/anthropic-4'
import Anthropic from '@anthropic-ai/sdk'
import {BedrockRuntimeClient, ConverseStreamCommand} from '@aws-sdk/client-bedrock-runtime'
import {GoogleGenAI} from '@google/genai'
import {GoogleGenAI as GoogleGenAI3} from '@google/genai-3'
import {ChatAnthropic} from '@langchain/anthropic'
import {tool} from '@langchain/core/tools'
import {MessagesAnnotation, StateGraph} from '@langchain/langgraph'
import {createReactAgent} from '@langchain/langgraph/prebuilt'
import {ChatOpenAI} from '@langchain/openai'
import {Mistral} from '@mistralai/mistralai'
import * as ai6 from 'ai'
import * as ai4 from 'ai-4'
import * as ai7 from 'ai-7'
import {CohereClientV2} from 'cohere-ai'
import {Ollama} from 'ollama'
import OpenAI from 'openai'
import OpenAI7 from 'openai-7'
import {expect} from 'vitest'
import {z} from 'zod'
import * as wires from './wires/index.js'

const apiKey = 'dummy'
const model = 'm'
const messages = [{role: 'user', content: 'Why?'}]
const schema = {type: 'object', properties: {q: {type: 'string'}}}

export const openai = (baseURL, version = 7) =>
  new {6: OpenAI, 7: OpenAI7}[version]({apiKey, baseURL, maxRetries: 0})
const gemini = (baseUrl, version) =>
  new {2: GoogleGenAI, 3: GoogleGenAI3}[version]({apiKey, vertexai: false, httpOptions: {baseUrl}})
export const anthropic = (baseURL) =>
  new Anthropic({apiKey, authToken: null, baseURL, maxRetries: 0})
export const chatRequest = {model, messages, stream: true}
export const anthropicRequest = {model, messages, max_tokens: 9}

export const runTools = (url, search = () => 'blue', version) =>
  openai(url, version).chat.completions.runTools({
    ...chatRequest,
    tools: [
      {
        type: 'function',
        function: {name: 'search', description: '', parameters: schema, function: search}
      }
    ]
  })

const aiSdks = {4: [ai4, anthropicFor4], 6: [ai6, anthropicFor6], 7: [ai7, anthropicFor7]}
export function streamText(version, baseURL, options) {
  const [ai, create] = aiSdks[version]
  const parameters = z.object({q: z.string()})
  return ai.streamText({
    model: create({apiKey, baseURL})('claude-sonnet-4-5'),
    prompt: 'Why?',
    maxRetries: 0,
    onError() {},
    tools: {search: {parameters, inputSchema: parameters, execute: async () => 'blue'}},
    ...(version === 4 ? {maxSteps: 2} : {stopWhen: ai.stepCountIs(2)}),
    ...options
  })
}
const uiOptions = {sendSources: true, onError: (error) => error.message}

export const chatAnthropic = (anthropicApiUrl, options) =>
  new ChatAnthropic({
    apiKey,
    anthropicApiUrl,
    model: 'claude-sonnet-4-5',
    maxRetries: 0,
    ...options
  })
export const chatOpenAi = (baseURL, options) =>
  new ChatOpenAI({
    apiKey,
    model,
    useResponsesApi: true,
    configuration: {baseURL},
    maxRetries: 0,
    ...options
  })
const langchain = (url) =>
  chatAnthropic(url).bindTools([{name: 'search', description: '', input_schema: schema}])

function langgraph(url) {
  const search = tool(() => 'blue', {name: 'search', description: 'Searches', schema})
  return createReactAgent({llm: chatAnthropic(url), tools: [search]})
}

const nested = (url) =>
  new StateGraph(MessagesAnnotation)
    .addNode('inner', langgraph(url))
    .addEdge('__start__', 'inner')
    .compile()

function bedrock(endpoint, abortSignal) {
  const credentials = {accessKeyId: apiKey, secretAccessKey: apiKey}
  const client = new BedrockRuntimeClient({
    endpoint,
    credentials,
    region: 'us-east-1',
    defaultsMode: 'standard',
    maxAttempts: 1
  })
  const command = new ConverseStreamCommand({
    modelId: model,
    messages: [{role: 'user', content: [{text: 'Why?'}]}]
  })
  return client.send(command, {abortSignal})
}

/**
 * `open` takes the signal only where the SDK's stream cannot be stopped without it. With `loop`, the
 * app asks again after a tool. `citation` is what differs from a source with a place, or `false` if
 * the SDK passes none on. With `listsFirst`, it lists the source before it gives the place.
 */
export const clients = {
  'Anthropic, messages.create': {
    wire: wires.anthropicSteps,
    loop: true,
    open: (url) => anthropic(url).messages.create({...anthropicRequest, stream: true})
  },
  'Anthropic, messages.stream': {
    wire: wires.anthropic,
    open: (url) => anthropic(url).messages.stream(anthropicRequest)
  },
  Ollama: {wire: wires.ollama, loop: true, open: (host) => new Ollama({host}).chat(chatRequest)},
  Mistral: {
    wire: wires.mistral,
    loop: true,
    error: /reason "error"/,
    citation: {url: undefined, title: undefined, start: (wires.lead + wires.claim).length},
    open: (serverURL) => new Mistral({apiKey, serverURL}).chat.stream({model, messages})
  },
  Bedrock: {wire: {...wires.bedrock, tool: false}, open: bedrock},
  'Bedrock, .stream': {
    wire: wires.bedrock,
    loop: true,
    open: async (...args) => (await bedrock(...args)).stream
  },
  Cohere: {
    wire: wires.cohere,
    loop: true,
    open: (environment, abortSignal) =>
      new CohereClientV2({token: apiKey, environment}).chatStream(
        {model, messages},
        {abortSignal, maxRetries: 0}
      )
  },
  'LangChain, stream': {
    wire: wires.anthropicSteps,
    loop: true,
    open: (url, signal) => langchain(url).stream('Why?', {signal})
  },
  'LangChain, streamEvents': {
    wire: wires.anthropicSteps,
    loop: true,
    open: (url, signal) => langchain(url).streamEvents('Why?', {version: 'v2', signal})
  },
  'LangGraph, stream': {
    wire: wires.anthropicSteps,
    open: (url, signal) => langgraph(url).stream({messages}, {streamMode: 'messages', signal})
  },
  'LangGraph, several modes': {
    wire: wires.anthropicSteps,
    open: (url, signal) =>
      langgraph(url).stream({messages}, {streamMode: ['messages', 'updates'], signal})
  },
  'LangGraph, streamEvents': {
    wire: wires.anthropicSteps,
    open: (url, signal) => langgraph(url).streamEvents({messages}, {version: 'v2', signal})
  },
  'LangGraph, subgraphs': {
    wire: wires.anthropicSteps,
    open: (url, signal) =>
      nested(url).stream({messages}, {streamMode: 'messages', subgraphs: true, signal})
  },
  'LangGraph, subgraphs and several modes': {
    wire: wires.anthropicSteps,
    open: (url, signal) =>
      nested(url).stream({messages}, {streamMode: ['updates', 'messages'], subgraphs: true, signal})
  },
  'LangGraph, streamEvents 3': {
    wire: wires.anthropicSteps,
    open: (url, signal) => nested(url).streamEvents({messages}, {version: 'v3', signal})
  },
  'AG-UI': {
    wire: wires.agUi,
    open(url, signal) {
      const agent = new HttpAgent({url})
      signal.addEventListener('abort', () => agent.abortRun())
      return agent.run({
        threadId: 'thread',
        runId: 'run',
        messages: [],
        tools: [],
        context: []
      })
    }
  },
  'AI SDK 4, fullStream': {
    wire: wires.anthropicSteps,
    citation: false,
    open: (url, abortSignal) => streamText(4, url, {abortSignal}).fullStream
  }
}
for (const version of [6, 7]) {
  clients[`OpenAI ${version}, chat.completions.create`] = {
    wire: wires.chat,
    loop: true,
    open: (url) => openai(url, version).chat.completions.create(chatRequest)
  }
  clients[`OpenAI ${version}, runTools`] = {
    wire: wires.chat,
    open: (url) => runTools(url, undefined, version)
  }
  clients[`OpenAI ${version}, responses.create`] = {
    wire: wires.responses,
    open: (url) => openai(url, version).responses.create({model, input: 'Why?', stream: true})
  }
  clients[`OpenAI ${version}, responses.stream`] = {
    wire: wires.responses,
    open: (url) => openai(url, version).responses.stream({model, input: 'Why?'})
  }
}
const codeTool = {name: 'code_execution', input: {language: 'PYTHON', code: 'f()'}}
for (const version of [2, 3]) {
  clients[`Gemini ${version}, generateContentStream`] = {
    wire: wires.gemini,
    tool: codeTool,
    open: (url, abortSignal) =>
      gemini(url, version).models.generateContentStream({
        model,
        contents: 'Why?',
        config: {abortSignal}
      })
  }
  clients[`Gemini ${version}, interactions.create`] = {
    wire: wires.interactions,
    loop: true,
    open: (url, signal) =>
      gemini(url, version).interactions.create({model, input: 'Why?', stream: true}, {signal})
  }
}
// In these, the provider runs the tool.
const models = {
  Anthropic: [
    wires.anthropic,
    (url, options) =>
      chatAnthropic(url, options).bindTools([{type: 'web_search_20250305', name: 'web_search'}])
  ],
  OpenAI: [wires.responses, chatOpenAi]
}
for (const [name, [wire, create]] of Object.entries(models)) {
  for (const outputVersion of ['v0', 'v1']) {
    clients[`LangChain, ${name}, content ${outputVersion}`] = {
      wire,
      error: name === 'OpenAI' ? /interrupted/ : undefined,
      open: (url, signal) => create(url, {outputVersion}).stream('Why?', {signal})
    }
  }
  clients[`LangChain, ${name}, streamEvents 3`] = {
    wire,
    open: (url, signal) => create(url).streamEvents('Why?', {signal})
  }
}
for (const version of [6, 7]) {
  const shared = {
    wire: wires.anthropicSteps,
    citation: {id: expect.any(String)},
    listsFirst: version === 6
  }
  const result = (url, abortSignal) => streamText(version, url, {abortSignal})
  clients[`AI SDK ${version}, fullStream`] = {
    ...shared,
    open: (...args) => result(...args).fullStream
  }
  clients[`AI SDK ${version}, toUIMessageStream`] = {
    ...shared,
    usage: false,
    open: (...args) => result(...args).toUIMessageStream(uiOptions)
  }
  clients[`AI SDK ${version}, toUIMessageStreamResponse`] = {
    ...shared,
    usage: false,
    open: (...args) => result(...args).toUIMessageStreamResponse(uiOptions)
  }
}
for (const name of ['chat', 'responses', 'anthropic', 'gemini', 'interactions', 'cohere', 'agUi']) {
  const wire = wires[name]
  const tool = name === 'gemini' ? codeTool : undefined
  clients[`fetch, ${name}`] = {
    wire: {...wire, tool: wire.tool.length === 1 && wire.tool},
    tool,
    open: (url) => fetch(url)
  }
}
