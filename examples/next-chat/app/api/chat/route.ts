import {setTimeout} from 'node:timers/promises'
import {convertToModelMessages, stepCountIs, streamText, tool, type UIMessage} from 'ai'
import {z} from 'zod'
import {model} from '@/lib/model'
import {search} from '@/lib/recording'

const tools = {
  search: tool({
    description: 'Searches the web',
    inputSchema: z.object({query: z.string()}),
    execute: (_, {abortSignal}) => setTimeout(800, search.output, {signal: abortSignal})
  })
}

export async function POST(request: Request) {
  const {messages} = (await request.json()) as {messages: UIMessage[]}
  return streamText({
    model,
    tools,
    // Stop may have left a call with no result.
    messages: await convertToModelMessages(messages, {ignoreIncompleteToolCalls: true}),
    stopWhen: stepCountIs(2),
    abortSignal: request.signal
  }).toUIMessageStreamResponse({sendSources: true})
}
