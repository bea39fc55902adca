// What LangChain's two protocols have in common: content blocks, and the reasons to stop.
import {fields, list, string, type Fields} from '../../json'
import type {Answer} from '../answer'
import {idOf, isCall, Items} from '../items'
import {isCutOff, stopFor} from '../reasons'
import {claim, toolResult} from './anthropic'
import {readCodePart} from './gemini'
import {annotate} from './openai-chat'

/** A block that LangChain has no standard form for keeps the provider's, under `value`. */
export const unwrapBlock = (block: Fields): Fields =>
  block.type === 'non_standard' ? fields(block.value) : block

export function cite(answer: Answer, {citations, annotations}: Fields): void {
  for (const note of [...list(citations), ...list(annotations)]) {
    // Anthropic's have no place in the answer: they support their whole block.
    if (!string(note.type).endsWith('citation')) claim(answer, note)
    else annotate(answer, {start_index: note.startIndex, end_index: note.endIndex, ...note})
  }
}

/** Reads a file, or a part of a tool that the provider runs. A call stays open under the `key`. */
export function readExtra(answer: Answer, block: Fields, key: unknown): void {
  const {tools} = answer
  const type = string(block.type)
  if (/^server_tool_call(_chunk)?$|_tool_use$/.test(type)) {
    if (block.id || block.name) tools.begin(key, block.id, block.name)
    tools.host(block.id)
    tools.append(key, block.args ?? block.input)
  } else if (/^server_tool_(call_)?result$/.test(type)) {
    tools.complete()
    const {name, output, status} = block
    tools.result(block.toolCallId ?? block.tool_call_id, {name, output, failed: status === 'error'})
  } else if (type.endsWith('_tool_result')) toolResult(answer, block)
  else if (type === 'image' || type === 'file' || type === 'audio') {
    answer.file(block.mimeType ?? block.mime_type, {url: block.url, base64: block.data})
  } else readCodePart(answer, block)
}

/** OpenAI's items are passed on as they are, and some of them in two or three places. */
export class PassedItems extends Items {
  private readonly seen = new Set<string>()

  override done(item: Fields): void {
    const name = `${string(item.type)} ${string(idOf(item))}`
    if (this.seen.has(name)) return
    this.seen.add(name)
    const isRepeat = isCall(item) && !!item.call_id && this.answer.tools.isOpen(item.call_id)
    if (!isRepeat) super.done(item)
  }
}

/** Each integration keeps its provider's name for the reason. */
export const reasonIn = (all: Fields): string =>
  string(
    fields(all.incomplete_details).reason ??
      all.finish_reason ??
      all.stop_reason ??
      all.finishReason ??
      all.done_reason ??
      fields(all.messageStop).stopReason
  )

/** `normalized` is LangChain's own word, which may tell more than a provider's that we do not know. */
export function finishMessage(answer: Answer, reason: string, normalized: unknown): void {
  const cutOff = isCutOff(reason) || isCutOff(string(normalized)) || normalized === 'error'
  stopFor(answer, reason)
  if (cutOff) answer.stop(reason, true)
  // LangChain drops the results of some tools that the provider has run.
  else answer.tools.settleHosted()
}
