import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {callReader} from './gemini-calls'

export const gemini: Format = {
  endSignal: 'a finishReason',
  // More text, or an error, can follow a reason.
  endsWithInput: true,
  detect: (payload) =>
    ['candidates', 'promptFeedback', 'usageMetadata'].some((key) => payload[key]),
  open(answer) {
    const ground = grounder(answer)
    const readCall = callReader(answer.tools)
    return (payload) => {
      const blocked = string(fields(payload.promptFeedback).blockReason)
      if (blocked) return answer.fail(`The provider blocked the prompt: ${blocked}.`)

      const candidate = list(payload.candidates).find(({index}) => !index) ?? {}
      const parts = list(fields(candidate.content).parts)
      // The app has run a function, and chained the next request to this stream.
      if (
        answer.whole &&
        answer.ofObjects &&
        answer.tools.awaited &&
        parts.some(({text}) => text)
      ) {
        answer.tools.settle()
        answer.startTurn()
      }
      for (const part of parts) {
        if (part.functionCall) readCall(fields(part.functionCall))
        else readPart(answer, part)
      }
      if (answer.wants('citation')) ground(candidate)
      const usage = fields(payload.usageMetadata)
      const output = number(usage.candidatesTokenCount) + number(usage.thoughtsTokenCount)
      answer.usage(usage.promptTokenCount, output || undefined)

      const reason = string(candidate.finishReason)
      if (!reason || reason === 'FINISH_REASON_UNSPECIFIED') return
      answer.stop(reason, reason !== 'STOP')
      answer.whole = true
    }
  }
}

function readPart(answer: Answer, part: Fields): void {
  const {tools} = answer
  answer.add(part.thought ? 'reasoning' : 'text', part.text)
  if (part.toolCall) {
    const {id, name, toolType, args} = fields(part.toolCall)
    tools.call(id, name ?? toolType, args)
  } else if (part.functionResponse || part.toolResponse) {
    const {id, name, toolType, response} = fields(part.functionResponse ?? part.toolResponse)
    tools.result(id, {name: name ?? toolType, output: response})
    // The SDK has called the app's function, and now asks again.
    if (part.functionResponse) answer.startTurn()
  } else if ((part.inlineData || part.fileData) && !part.thought) {
    const {mimeType, data, fileUri} = fields(part.inlineData ?? part.fileData)
    answer.file(mimeType, {url: fileUri, base64: data})
  } else readCodePart(answer, part)
}

/** Code that the provider runs, or its result. */
export function readCodePart({tools}: Answer, part: Fields): void {
  if (part.executableCode) {
    tools.call(fields(part.executableCode).id, 'code_execution', part.executableCode)
  } else if (part.codeExecutionResult) {
    const {id, output, outcome = 'OUTCOME_OK'} = fields(part.codeExecutionResult)
    tools.result(id, {name: 'code_execution', output, failed: outcome !== 'OUTCOME_OK'})
  }
}

/** Supports point into the list of sources, which a later chunk may repeat or add to. */
function grounder({citations}: Answer): (candidate: Fields) => void {
  let sources: {url: unknown; title: unknown}[] = []
  return ({groundingMetadata, citationMetadata}) => {
    const {groundingChunks, groundingSupports} = fields(groundingMetadata)
    const fresh = list(groundingChunks).map((chunk) => {
      const {uri, sourceUri, title} = fields(
        chunk.web ?? chunk.retrievedContext ?? chunk.maps ?? chunk.image
      )
      return {url: uri ?? sourceUri, title}
    })
    const repeats = sources.every(({url}, index) => url === fresh[index]?.url)
    sources = repeats ? fresh : [...sources, ...fresh]
    for (const {segment, groundingChunkIndices: indices} of list(groundingSupports)) {
      const {startIndex: start, endIndex: end, text: quote} = fields(segment)
      for (const index of Array.isArray(indices) ? indices : []) {
        const source = sources[Number(index)]
        if (source) citations.cite(source, {start, end, quote, unit: 'bytes'})
      }
    }
    for (const source of fresh) citations.cite(source)

    const {citations: recited, citationSources} = fields(citationMetadata)
    for (const {uri, title, startIndex, endIndex} of list(recited ?? citationSources)) {
      if (uri) citations.cite({url: uri, title}, {start: startIndex, end: endIndex, unit: 'bytes'})
    }
  }
}
