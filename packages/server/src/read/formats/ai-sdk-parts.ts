// What the AI SDK's streams hold beside their text.
import {errorText} from '../../http-error'
import {fields, list, string, type Fields} from '../../json'
import type {Answer} from '../answer'

export function readExtra(answer: Answer, payload: Fields): void {
  const {toolCallId: id, toolName: name} = payload
  const type = string(payload.type)
  switch (type) {
    case 'tool-input-available':
    case 'tool-call':
      return void answer.tools.call(id, name, payload.input ?? payload.args)
    case 'tool-output-available':
    case 'tool-result':
      if (payload.preliminary) return
      return answer.tools.result(id, {name, output: payload.output ?? payload.result})
    case 'tool-input-error':
      // The SDK follows this with the error as the call's output.
      return void answer.tools.call(id, name, payload.input)
    case 'tool-output-error':
    case 'tool-output-denied':
    case 'tool-error': {
      const error = payload.errorText ?? payload.error
      return answer.tools.result(id, {name, output: error && errorText(error), failed: true})
    }
    case 'file': {
      // `base64` is a getter that encodes the whole file.
      const file = fields(payload.file ?? payload)
      const content = answer.wants('file') ? file : {}
      return answer.file(file.mediaType ?? file.mimeType, content)
    }
    default:
      if (type.startsWith('data-'))
        answer.put({type: 'data', name: type.slice(5), value: payload.data})
  }
}

/**
 * The SDK lists sources under ids that it makes up, and may also say at the end of a text which of
 * them it cites. Only the address, or a document's title, tells that the two are the same.
 */
export class Sources {
  private readonly known = new Map<unknown, {id: string; cited: boolean}>()

  constructor(private readonly answer: Answer) {}

  list(payload: Fields): void {
    const {sourceId, id, url, title, filename, providerMetadata} = fields(payload.source ?? payload)
    const source = {id: string(sourceId ?? id), url, title: title ?? filename}
    const known = this.known.get(url ?? source.title)
    // Anthropic's come anew with each citation. An app may list two passages of one page on purpose.
    if (known?.cited || (known && fields(providerMetadata).anthropic)) return
    if (!known) this.known.set(url ?? source.title, {id: source.id, cited: false})
    this.answer.citations.cite(source)
  }

  /** Reads a `text-end`, when its text is the present passage. */
  cite({citations, providerMetadata}: Fields): void {
    const all = citations ?? fields(fields(providerMetadata).anthropic).citations
    for (const citation of list(all)) {
      const {id, url, title = citation.document_title} = fields(citation.source ?? citation)
      const known = this.known.get(url ?? title) ?? {id: string(id), cited: true}
      this.known.set(url ?? title, known)
      const source = {id: known.id, url, title}
      const {startIndex: start, endIndex: end} = citation
      if (end === undefined) this.answer.citations.claim(source)
      else this.answer.citations.cite(source, {start, end, unit: 'code points'})
    }
  }
}
