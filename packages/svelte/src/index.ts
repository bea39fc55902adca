export {default as Markdown} from './Markdown.svelte'
export {default as MarkdownView} from './MarkdownView.svelte'
export {createMarkdownStream} from './stream.svelte.js'
export type {
  Components,
  FenceComponentProps,
  MarkdownProps,
  MarkdownViewProps,
  RawTagComponentProps,
  TagComponentProps
} from './types.js'
