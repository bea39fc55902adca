export {Markdown, MarkdownView} from './markdown'
export type {
  Components,
  FenceComponentProps,
  MarkdownProps,
  MarkdownViewProps,
  RawTagComponentProps,
  TagComponentProps
} from './types'
export {useMarkdownStream} from './use-markdown-stream'
