import {expect, jest, test} from '@jest/globals'
import {createStream} from '@dripmark/core'
import {controls} from '@dripmark/plugins/controls'
import {fade} from '@dripmark/plugins/fade'
import {katex} from '@dripmark/plugins/katex'
import {mermaid} from '@dripmark/plugins/mermaid'
import {shiki} from '@dripmark/plugins/shiki'
import '@dripmark/plugins/style.css'
import {Markdown, MarkdownView, useMarkdownStream} from '@dripmark/react'
import Compat from '@dripmark/react/compat'
import '@dripmark/react/style.css'
import {act, render, screen, waitFor} from '@testing-library/react'

const patiently = {timeout: 120_000}
jest.setTimeout(150_000)

test('finished text is there at once', () => {
  render(<Markdown text={'# Fish &amp; chips\n\n[Menu](https://example.com)'} />)
  expect(screen.getByRole('heading').textContent).toBe('Fish & chips')
  expect(screen.getByRole('link', {name: 'Menu'}).href).toBe('https://example.com/')
})

test('compat', () => {
  render(<Compat>{'- one'}</Compat>)
  expect(screen.getByRole('listitem').textContent).toBe('one')
})

test('text that streams comes with the next frame', async () => {
  const {rerender} = render(<Markdown text="A" streaming plugins={[fade()]} />)
  rerender(<Markdown text="A **bold" streaming plugins={[fade()]} />)
  expect((await screen.findByText('bold', {}, patiently)).tagName).toBe('STRONG')
})

test('or at once, with schedule="sync"', () => {
  const stream = createStream()
  render(<MarkdownView source={stream} schedule="sync" />)
  act(() => void stream.feedChunk('A **bold'))
  expect(screen.getByText('bold').tagName).toBe('STRONG')
})

test('an async stream', async () => {
  const chunks = (async function* () {
    yield* ['# Ti', 'tle']
  })()
  const Answer = () => <MarkdownView source={useMarkdownStream(chunks).source} />
  render(<Answer />)
  await screen.findByRole('heading', {name: 'Title'}, patiently)
})

test('plugins load', async () => {
  const onError = jest.fn()
  const text = '$x^2$\n\n```js\nlet a\n```'
  const plugins = [katex(), shiki(), controls()]
  const {container} = render(<Markdown {...{text, plugins, onError}} />)
  screen.getByRole('button', {name: 'Copy'})
  await waitFor(() => expect(container.querySelector('.katex')).not.toBeNull(), patiently)
  expect((await screen.findByText('let', {}, patiently)).dataset.token).toBe('keyword')
  expect(onError).not.toHaveBeenCalled()
})

test('a diagram shows as source', async () => {
  const text = '```mermaid\ngraph LR\nA\n```'
  const {container} = render(<Markdown text={text} plugins={[mermaid()]} />)
  await waitFor(() => expect(container.querySelector('.dripmark-failed')).not.toBeNull(), patiently)
  expect(container.textContent).toContain('graph LR')
})
