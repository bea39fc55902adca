import {errorText} from '../../http-error'
import {fields, list, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'
import {parseArguments} from '../tools'

/** Chat Completions, and what DeepSeek, OpenRouter, Groq, Mistral, Perplexity and Azure make of it. */
export const openaiChat: Format = {
  endSignal: 'a finish_reason or [DONE]',
  endsAtDone: true,
  detect: (payload) => Array.isArray(payload.choices),
  open(answer) {
    const listSources = answer.wants('citation') ? sourceLister(answer) : undefined
    const executed = new Map<unknown, string>()
    let lastId: unknown
    return (payload) => {
      // With `n` above 1 the choices interleave, and the first is not always at position 0.
      const choice = list(payload.choices).find(({index}) => !index)
      const delta = fields(choice?.delta ?? choice?.message)
      // The SDK's `runTools` chains requests. Some hosts send empty chunks after a finish_reason.
      const goesOn = answer.whole && (delta.content || delta.tool_calls || thought(delta))
      if (goesOn && (answer.tools.awaited || payload.id !== lastId)) {
        answer.tools.settle()
        answer.startTurn()
      }
      const usage = payload.usage ?? fields(payload.x_groq).usage
      if (usage) answer.usage(fields(usage).prompt_tokens, fields(usage).completion_tokens)
      listSources?.(payload)
      if (!choice) return

      answer.add('reasoning', thought(delta))
      if (delta.content) answer.tools.complete()
      content(answer, 'text', delta.content ?? choice.text)
      answer.add('text', delta.refusal)
      if (delta.tool_calls || delta.function_call) calls(answer, delta)
      if (delta.executed_tools)
        for (const run of list(delta.executed_tools)) execute(answer, run, executed)
      if (delta.annotations) for (const note of list(delta.annotations)) annotate(answer, note)
      if (delta.images) for (const image of list(delta.images)) attach(answer, image)

      const reason = string(choice.finish_reason)
      const error = payload.error || choice.error
      if (reason) {
        stopFor(answer, reason, error ? errorText(error) : '')
        answer.whole = true
        lastId = payload.id
      } else if (error) answer.fail(errorText(error))
    }
  }
}

/** Hosts that send several of these repeat the same text in each. */
const thought = (delta: Fields): string =>
  string(delta.reasoning_content) ||
  string(delta.reasoning) ||
  list(delta.reasoning_details)
    .map((detail) => string(detail.text) || string(detail.summary))
    .join('')

/** Mistral sends a list of typed pieces where the others send a string. */
function content(answer: Answer, type: 'text' | 'reasoning', value: unknown): void {
  answer.add(type, value)
  for (const piece of list(value)) {
    if (piece.type === 'text') answer.add(type, piece.text)
    else if (type === 'reasoning') continue
    else if (piece.type === 'thinking') content(answer, 'reasoning', piece.thinking)
    else if (piece.type === 'tool_reference')
      answer.citations.here({url: piece.url, title: piece.title})
    else if (piece.type === 'reference') {
      const ids = piece.reference_ids ?? piece.referenceIds
      for (const id of Array.isArray(ids) ? ids : []) answer.citations.here({id: String(id)})
    }
  }
}

function calls(answer: Answer, delta: Fields): void {
  const all = delta.function_call ? [{function: delta.function_call}] : delta.tool_calls
  list(all).forEach((call, position) => {
    const {name, arguments: json, input} = fields(call.function ?? call.custom)
    answer.tools.begin(call.index ?? position, call.id, name)
    answer.tools.append(call.index ?? position, json ?? input)
  })
}

/** Groq lists a tool of its own when it starts, and again with the output. `ids` are by index. */
function execute(answer: Answer, run: Fields, ids: Map<unknown, string>): void {
  const {index, name, type, arguments: json, output} = run
  const id = ids.get(index) ?? answer.tools.call(undefined, name ?? type, parseArguments(json))
  ids.set(index, id)
  if (output !== undefined && output !== null) {
    answer.tools.result(id, {output})
    ids.delete(index)
  }
  // The reasoning quotes the call, and the tool runs in the middle of that.
  answer.join('reasoning')
}

/** Responses has the same annotations, but flat. */
export function annotate(answer: Answer, annotation: Fields): void {
  if (!string(annotation.type).endsWith('citation')) return
  const {url, title, filename, file_id, start_index, end_index, index} = fields(
    annotation.url_citation ?? annotation
  )
  answer.citations.cite(
    {url, title: title ?? filename, key: file_id},
    {start: start_index ?? index, end: end_index ?? index, unit: 'code points'}
  )
}

function attach(answer: Answer, image: Fields): void {
  const url = string(fields(image.image_url).url)
  answer.file(/^data:([^;,]+)/.exec(url)?.[1] ?? 'image/*', {url})
}

/**
 * Perplexity numbers its sources for the markers in the text. Their addresses come in `citations`,
 * and with titles in `search_results`, which may be later or never.
 */
function sourceLister(answer: Answer): (payload: Fields) => void {
  let urls: unknown[] = []
  const titles = new Map<unknown, unknown>()
  const send = (all: boolean) =>
    urls.forEach((url, index) => {
      if (typeof url !== 'string' || !(all || titles.has(url))) return
      answer.citations.cite({id: String(index + 1), url, title: titles.get(url)})
    })
  answer.beforeEnd = () => send(true)
  return ({citations, search_results}) => {
    const results = list(search_results)
    for (const {url, title} of results) titles.set(url, title)
    if (Array.isArray(citations) && citations.length > 0) urls = citations
    else if (results.length > urls.length) urls = results.map(({url}) => url)
    if (results.length > 0) send(false)
  }
}
