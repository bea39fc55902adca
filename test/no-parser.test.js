import {expect, test} from 'vitest'
import {bundle} from './support/bundle.js'

const hasParser = async (name, from) => {
  const stdin = {
    contents: `export {${name}} from '@dripmark/${from}'`,
    resolveDir: import.meta.dirname
  }
  const code = await bundle({stdin, external: ['react', 'vue', 'svelte'], production: true})
  // The name of one of micromark's tokens.
  return code.includes('codeFencedFence')
}

test.each(['react', 'vue', 'svelte', 'dom/element', 'render/plain'])(
  '%s has nothing of the terminal',
  async (from) => {
    const options = {external: ['react', 'vue', 'svelte', 'katex', 'shiki'], platform: 'node'}
    const hasTerminal = async (from) => {
      const stdin = {contents: `export * from '@dripmark/${from}'`, resolveDir: import.meta.dirname}
      return /\?2026h|stringWidth/.test(await bundle({stdin, ...options}))
    }
    expect([await hasTerminal(from), await hasTerminal('terminal')]).toEqual([false, true])
  }
)

test.each([
  ['react', 'MarkdownView', 'Markdown', 'react'],
  ['vue', 'MarkdownView', 'Markdown', 'vue'],
  ['svelte', 'MarkdownView', 'Markdown', 'svelte'],
  ['dom', 'mount', 'DripMarkdown', 'dom/element']
])('in %s, %s pulls in no parser, and %s does', async (from, view, text, textFrom) => {
  expect([await hasParser(view, from), await hasParser(text, textFrom)]).toEqual([false, true])
})
