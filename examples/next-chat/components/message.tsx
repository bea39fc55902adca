// No 'use client': the chat draws this in the browser, and the stored thread on the server.
import {announce} from '@dripmark/plugins/announce'
import {chart} from '@dripmark/plugins/chart'
import {citations} from '@dripmark/plugins/citations'
import {controls} from '@dripmark/plugins/controls'
import {fade} from '@dripmark/plugins/fade'
import {katex} from '@dripmark/plugins/katex'
import {mermaid} from '@dripmark/plugins/mermaid'
import {shiki} from '@dripmark/plugins/shiki'
import {Markdown, type Components} from '@dripmark/react'
import {isToolUIPart, type UIMessage} from 'ai'
import {Artifact} from './artifact'
import {ToolCard, type Card} from './tool-card'

const plugins = [katex(), shiki(), mermaid(), chart(), controls(), announce(), fade()]

const components: Components<never, 'artifact'> = {
  $card: ToolCard,
  // This app's artifacts are markdown, so the panel shows one more message.
  artifact: ({attributes, value, closed}) => (
    <Artifact title={attributes.title ?? 'Document'} closed={closed}>
      <Markdown text={value} streaming={!closed} plugins={[shiki(), controls()]} />
    </Artifact>
  ),
  h2: ({node, ...props}) => <h2 {...props} className="text-2xl font-semibold tracking-tight" />
}

const bubble = 'max-w-[85%] self-end rounded-2xl bg-primary px-4 py-2.5 text-primary-foreground'

/** The message as one text, with a card at each place where a tool ran. */
function join({parts}: UIMessage, live: boolean) {
  let text = ''
  const cards: Card[] = []
  for (const part of parts) {
    if (part.type === 'text') text += (text && '\n\n') + part.text
    if (isToolUIPart(part)) cards.push({id: part.toolCallId, offset: text.length, part, live})
  }
  return {text, cards}
}

const sourcesOf = ({parts}: UIMessage) =>
  parts.flatMap((part) =>
    part.type === 'source-url' ? [{id: part.sourceId, url: part.url, title: part.title}] : []
  )

export function Message({message, streaming = false}: {message: UIMessage; streaming?: boolean}) {
  return (
    <Markdown
      {...join(message, streaming)}
      streaming={streaming}
      plugins={[...plugins, citations({sources: sourcesOf(message)})]}
      rawTags={['artifact']}
      components={components}
      linkTarget="_blank"
      data-role={message.role}
      className={message.role === 'user' ? bubble : 'leading-7'}
    />
  )
}
