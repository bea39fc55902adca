import {controls} from '@dripmark/plugins/controls'
import {shiki} from '@dripmark/plugins/shiki'
import {Markdown} from '@dripmark/react'

/** This app's artifacts are markdown, so the panel is one more message. */
export default function Document(props: {text: string; streaming: boolean}) {
  return <Markdown {...props} plugins={[shiki(), controls()]} linkTarget="_blank" />
}
