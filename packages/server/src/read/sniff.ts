/** What starts an event stream, JSON, a web page, or the data stream of AI SDK 4 (`0:"Hi"`). */
const framed =
  /^(?:(?:data|event|id|retry):|\{\s*"|\[\s*\{|<!(?:doctype|DOCTYPE)|<html|[0-9a-k]:["{[])/
/** An unfinished comment, or the first characters of one of those. */
const unfinished = /^(?::.*|[{[]\s*|[0-9a-k]:?)?$/s
const words = ['data:', 'event:', 'id:', 'retry:', '<!doctype', '<!DOCTYPE', '<html']
/** A start that stays in doubt for so long is a row of keep-alives. */
const longestDoubt = 4096

export const afterComments = (head: string): string => head.replace(/^(?:\s|:[^\r\n]*[\r\n])*/, '')

/** Whether a stream of strings that starts so is the answer itself, as the AI SDK's `textStream` is. */
export function looksLikeText(head: string): 'yes' | 'no' | 'maybe' {
  const start = afterComments(head)
  if (framed.test(start)) return 'no'
  if (!unfinished.test(start) && !words.some((word) => word.startsWith(start))) return 'yes'
  return head.length < longestDoubt ? 'maybe' : 'no'
}
