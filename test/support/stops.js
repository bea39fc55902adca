// A client that stops where the server has read a part of a message.
import {toSseResponse} from '@dripmark/server'
import {connect} from '@dripmark/server/client'

/** The body for the chunks, and for each chunk how much had been written before the next was read. */
export async function record(chunks, options) {
  let body = ''
  const marks = []
  function* source() {
    for (const chunk of chunks) {
      yield chunk
      marks.push(body.length)
    }
  }
  const decoder = new TextDecoder()
  for await (const bytes of toSseResponse(source(), options).body) body += decoder.decode(bytes)
  return {body, marks}
}

/** The blocks of a client whose connection ends after this body. */
export async function blocksAfter(body) {
  const message = connect(new Response(body))
  await message.finished
  return message.blocks
}

export const withoutHeld = (body) => body.replace(/^event: held\n.*\n.*\n\n/gm, '')

const textOf = (node) => node.value ?? node.alt ?? node.children?.map(textOf).join('') ?? ''

/** What a reader sees, without the white space. */
export const charactersOf = (blocks) =>
  blocks
    .map(({node}) => textOf(node))
    .join('')
    .replace(/\s/g, '')
