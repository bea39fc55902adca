import {createStream} from '@dripmark/core'
import {createHtmlWriter, toHtml} from '@dripmark/render'
import {expect} from 'vitest'
import {rethrow} from './support.js'

const settings = (plugins) => ({plugins: [plugins].flat(), idPrefix: 'm-', onError: rethrow})

/** HTML without what is the same everywhere. */
export const tidy = (html) =>
  html
    .replace(/ (?:dir|rel|loading|decoding|tabindex|data-control)(?:="[^"]*")?/g, '')
    .replace(/ class="language-math math-\w+"/g, ' math')
    .replaceAll('dripmark-', '')
    .replaceAll('\n', '')

export const html = (text, plugins) => tidy(toHtml(text, settings(plugins)))

/**
 * The HTML after each chunk, and after the end. One renderer draws all frames, and each has to equal
 * a fresh rendering. Without `syntax`, the blocks are those of a parser that knows of no plugin.
 */
export function framesOf(text, plugin, {syntax = true, size = 1} = {}) {
  const stream = createStream(syntax ? plugin.syntax : undefined)
  const writer = createHtmlWriter(settings(plugin))
  const draw = () => {
    const {blocks} = stream
    const frame = blocks
      .map((_, index) => writer.block(blocks, index))
      .filter(Boolean)
      .join('\n')
    expect(frame).toBe(toHtml(blocks, settings(plugin)))
    return frame
  }
  const frames = []
  for (let at = 0; at < text.length; at += size) {
    stream.feedChunk(text.slice(at, at + size))
    frames.push(draw())
  }
  stream.flush()
  return [...frames, draw()]
}

export const wordsIn = (frame) => frame.replace(/<rp>.*?<\/rp>|<[^>]*>|\s/g, '')

/** The first frame that takes back words which the one before it showed. */
export function retraction(frames) {
  const words = frames.map(wordsIn)
  const at = words.findIndex((now, index) => index > 0 && !now.startsWith(words[index - 1]))
  return at < 0 ? undefined : words.slice(at - 1, at + 1)
}

/** How many nodes a plugin makes while a text streams. */
export function nodesMade(text, plugin) {
  const seen = new WeakSet()
  let count = 0
  const add = (node) => {
    if (seen.has(node)) return
    seen.add(node)
    count++
    node.children?.forEach(add)
  }
  const stream = createStream(plugin.syntax)
  const context = {idPrefix: '', label: (_, fallback) => fallback}
  for (let at = 0; at < text.length; at += 16) {
    stream.feedChunk(text.slice(at, at + 16))
    context.block = stream.blocks.at(-1)
    if (!context.block) continue
    const tree = {type: 'root', children: [context.block.node]}
    add(plugin.transformMdast(tree, context) ?? tree)
  }
  return count
}
