// Written against the first release (commit 4d28f9b). It must compile for good: add to it, never edit it.
import {createStream, type Source} from '@dripmark/core'
import {
  mount,
  type Component,
  type Components as DomComponents,
  type Mounted,
  type MountOptions
} from '@dripmark/dom'
import {
  Markdown,
  MarkdownView,
  useMarkdownStream,
  type Components,
  type FenceComponentProps,
  type MarkdownProps,
  type MarkdownViewProps,
  type TagComponentProps
} from '@dripmark/react'
import Compat, {type Options} from '@dripmark/react/compat'
import {toHtml, type Fence, type Plugin} from '@dripmark/render'
import {createTextSource} from '@dripmark/render/text'
import {createView, findComponent, type ViewElement} from '@dripmark/render/view'
import type {Components as SvelteComponents, MarkdownProps as SvelteProps} from '@dripmark/svelte'
import {Markdown as VueMarkdown, type Components as VueComponents} from '@dripmark/vue'
import {memo, type ComponentProps, type ReactNode} from 'react'
import {h} from 'vue'

const Note = ({attributes, children}: TagComponentProps) => (
  <p title={attributes.title}>{children}</p>
)
const Csv = ({code, closed}: FenceComponentProps) => <i>{closed && code.trim()}</i>
const Code = memo((props: ComponentProps<'code'>) => <code {...props} />)
const components: Components<'note'> = {
  h1: 'h2',
  a: ({node, ...rest}) => <a {...rest} />,
  code: Code,
  pre: ({node, ...rest}) => <pre {...rest} />,
  details: ({node, ...rest}) => <details {...rest} />,
  'language-csv': Csv,
  note: Note
}

interface MessageProps extends MarkdownProps<'note'> {
  author: string
  children?: ReactNode
}
export const Message = ({author, ...rest}: MessageProps) => <Markdown<'note'> {...rest} />
export const Memoised = memo(Markdown)
export const inferred = <Markdown text="a" tags={['note']} components={components} />
export const View = (given: MarkdownViewProps<'note'>) => <MarkdownView {...given} />
export const Streamed = ({body}: {body: ReadableStream<Uint8Array>}) => (
  <MarkdownView source={useMarkdownStream(body).source} schedule="sync" />
)
export const compat = (options: Options) => <Compat {...options}>{'a'}</Compat>

const fence: Component<Fence> = ({code}) => ({element: new Option(code)})
const dom: DomComponents<'note'> = {
  'language-js': fence,
  code: ({node}) => ({element: new Option(node.tagName)})
}
const options: MountOptions<'note'> = {tags: ['note'], components: dom, breaks: false}
export const mounted: Mounted<'note'> = mount<'note'>(document.body, createStream(), options)

const vue: VueComponents<'note'> = {'language-js': ({code}) => code, note: ({name}) => name}
export const vnode = h(VueMarkdown, {text: 'a', components: vue})

export const svelte = (own: SvelteComponents<'note'>): SvelteProps<'note'> => ({
  text: 'a',
  class: 'b',
  tags: ['note'],
  components: own
})

const plugin: Plugin = {
  name: 'own',
  transformMdast: (tree, {block}) => (block.committed ? tree : undefined),
  elements: {a: (element) => ({...element, data: {mount: () => {}}})}
}
export const html: string = toHtml('a', {plugins: [plugin]})

export function adapter(root: HTMLElement, element: ViewElement) {
  const source: Source = createTextSource()({text: 'a'})
  createView(source, {plugins: [plugin]}).attach(root, ({children}) => children.length)
  return findComponent(element, {a: Note})?.children
}
