import {errorText} from '../../http-error'
import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {stopFor} from '../reasons'

const events = ['messageStart', 'contentBlockStart', 'contentBlockDelta', 'messageStop']

/** The objects of the AWS SDK's ConverseStream. Each has one key, which names the event. */
export const bedrock: Format = {
  endSignal: 'messageStop',
  detect: (payload) => events.some((name) => payload[name]) || !!exceptionIn(payload),
  open(answer) {
    /** The open block, if it is the result of one of the provider's own tools, or an image. */
    let block: {start: Fields; pieces: Fields[]} | undefined
    return (payload) => {
      if (payload.contentBlockDelta) {
        const {contentBlockIndex, delta} = fields(payload.contentBlockDelta)
        readDelta(answer, contentBlockIndex, fields(delta))
        block?.pieces.push(fields(delta))
      } else if (payload.contentBlockStart) {
        const {contentBlockIndex, start: given} = fields(payload.contentBlockStart)
        const start = fields(given)
        const {toolUseId, name} = fields(start.toolUse)
        if (start.toolUse) answer.tools.begin(contentBlockIndex, toolUseId, name)
        block = start.toolResult || start.image ? {start, pieces: []} : undefined
      } else if (payload.contentBlockStop) {
        answer.citations.anchor()
        answer.tools.complete(fields(payload.contentBlockStop).contentBlockIndex)
        if (block) endBlock(answer, block.start, block.pieces)
        block = undefined
      } else if (payload.messageStart) {
        answer.tools.settle()
        answer.startTurn()
      } else if (payload.messageStop) {
        // The token counts come after this.
        stopFor(answer, string(fields(payload.messageStop).stopReason))
        answer.whole = true
      } else if (payload.metadata) {
        const usage = fields(fields(payload.metadata).usage)
        const cached = number(usage.cacheReadInputTokens) + number(usage.cacheWriteInputTokens)
        answer.usage(number(usage.inputTokens) + cached || undefined, usage.outputTokens)
      } else if (exceptionIn(payload)) answer.fail(errorText(exceptionIn(payload)))
    }
  }
}

const exceptionIn = (payload: Fields) =>
  Object.entries(payload).find(([name]) => name.endsWith('Exception'))?.[1]

function readDelta(answer: Answer, index: unknown, delta: Fields): void {
  answer.add('text', delta.text)
  answer.add('reasoning', fields(delta.reasoningContent).text)
  answer.tools.append(index, fields(delta.toolUse).input)
  if (!delta.citation) return
  const {title, source, location} = fields(delta.citation)
  const [place] = list(Object.values(fields(location)))
  answer.citations.claim({url: place?.url ?? source, title, key: place?.documentIndex})
}

function endBlock(answer: Answer, {toolResult, image}: Fields, pieces: Fields[]): void {
  if (toolResult) {
    const {toolUseId, status} = fields(toolResult)
    const output = pieces.flatMap((piece) => list(piece.toolResult))
    return answer.tools.result(toolUseId, {output, failed: status === 'error'})
  }
  let binary = ''
  for (const piece of answer.wants('file') ? pieces : []) {
    const {bytes} = fields(fields(piece.image).source)
    if (bytes instanceof Uint8Array) for (const byte of bytes) binary += String.fromCharCode(byte)
  }
  answer.file(`image/${string(fields(image).format)}`, {base64: btoa(binary)})
}
