import {agUi} from './ag-ui'
import {aiSdk} from './ai-sdk'
import {anthropic} from './anthropic'
import {bedrock} from './bedrock'
import {cohere} from './cohere'
import {dripmark} from './dripmark'
import {gemini} from './gemini'
import {geminiInteractions} from './gemini-interactions'
import {langchain} from './langchain'
import {mistral} from './mistral'
import {ollama} from './ollama'
import {openaiChat} from './openai-chat'
import {openaiResponses} from './openai-responses'
import {text} from './text'

export const formats = {
  'openai-chat': openaiChat,
  'openai-responses': openaiResponses,
  anthropic,
  gemini,
  'gemini-interactions': geminiInteractions,
  ollama,
  'ai-sdk': aiSdk,
  mistral,
  bedrock,
  cohere,
  langchain,
  'ag-ui': agUi,
  text,
  dripmark
}

export type FormatName = keyof typeof formats
