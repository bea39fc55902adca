import {DripmarkError, type Block, type Options} from '@dripmark/core'
import type {ElementContent} from 'hast'
import type {Host} from '../transform/context'
import {resolveOptions, type RenderOptions, type Settings} from '../base/options'
import {Renderer} from '../renderer/renderer'
import {serialize} from './serialize'
import {stablePrefix} from './stable-prefix'
import {toBlocks} from '../source/to-blocks'

/**
 * Many messages have no id, so the hash is made when the first one needs it. The getter is shared: V8
 * keeps accessors in its old space, where one that closed over the blocks would keep them too.
 */
const lazyPrefix = {
  get(this: {message: {blocks: readonly Block[]; prefix?: string}}) {
    return (this.message.prefix ??= stablePrefix(this.message.blocks))
  }
}

function settingsFor(blocks: readonly Block[], options: RenderOptions): Settings {
  const settings = resolveOptions(options, () => '')
  const message = {blocks, prefix: options.idPrefix}
  return Object.defineProperty(Object.assign(settings, {message}), 'idPrefix', lazyPrefix)
}

function syncRenderer(settings: Settings): Renderer {
  let told = false
  const wait = () => {
    const message = 'A plugin is asynchronous, so its result is missing. Use `toHtmlAsync`.'
    if (!told) settings.onError(new DripmarkError('async-plugin', message))
    told = true
  }
  return new Renderer(settings, {live: false, wait})
}

function draw(renderer: Renderer, blocks: readonly Block[]): ElementContent[][] {
  renderer.read(blocks)
  return [...blocks.map((_, index) => renderer.block(index)), renderer.footnotes()]
}

function join(parts: ElementContent[][]): string {
  let html = ''
  for (const part of parts) {
    const more = serialize(part)
    html += html && more ? `\n${more}` : more
  }
  return html
}

/** Safe HTML for a whole message. With text, the options also go to the parser. */
export function toHtml(
  input: string | readonly Block[],
  options: RenderOptions & Options = {}
): string {
  const blocks = toBlocks(input, options)
  return join(draw(syncRenderer(settingsFor(blocks, options)), blocks))
}

/** `toHtml` that waits for asynchronous plugins and for the libraries that plugins load. */
export async function toHtmlAsync(
  input: string | readonly Block[],
  options: RenderOptions & Options = {}
): Promise<string> {
  const waiting: Promise<void>[] = []
  const host: Host = {live: true, wait: (settled) => waiting.push(settled)}
  const blocks = toBlocks(input, options)
  const renderer = new Renderer(settingsFor(blocks, options), host)
  for (;;) {
    const parts = draw(renderer, blocks)
    if (waiting.length === 0) return join(parts)
    await Promise.all(waiting.splice(0))
  }
}

/**
 * Writes one message in parts. Those that are not `''`, joined by newlines, equal `toHtml` with the
 * same `idPrefix`. The default one is random, as the message is not yet known.
 */
export interface HtmlWriter {
  /** The block at `index`, with the definitions, footnote numbers and ids of all `blocks`. */
  block(blocks: readonly Block[], index: number): string
  /** The section that follows the last block. */
  footnotes(blocks: readonly Block[]): string
}

export function createHtmlWriter(options: RenderOptions = {}): HtmlWriter {
  const renderer = syncRenderer(resolveOptions(options))
  let known: readonly Block[] | undefined
  const reading = (blocks: readonly Block[]) => {
    if (blocks !== known) renderer.read((known = blocks))
    return renderer
  }
  return {
    block: (blocks, index) => serialize(reading(blocks).block(index)),
    footnotes: (blocks) => serialize(reading(blocks).footnotes())
  }
}
