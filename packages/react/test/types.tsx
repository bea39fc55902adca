// Checked by `tsc`, not run.
import type {Source} from '@dripmark/core'
import {createElement, type ComponentProps} from 'react'
import {Markdown, MarkdownView, type Components} from '../src'

export const typed = (
  <Markdown
    text=""
    tags={['side-note']}
    components={{
      h1: 'h2',
      a: ({href, node}) => href?.concat(node?.tagName ?? ''),
      'language-js': ({code, closed}) => closed && code.trim(),
      'side-note': ({attributes, children}) => <p title={attributes.title}>{children}</p>
    }}
  />
)

export const raw = (
  <Markdown
    ref={(element) => void element?.scrollTop}
    rawTags={['antArtifact']}
    onTaskToggle={({index, checked}) => checked && index}
    components={{
      antArtifact: ({value, closed}) => closed && value.trim(),
      inlineCode: ({code, ...rest}) => !rest['data-pending'] && code,
      code: (props) => props['data-block'],
      details: ({attributes}) => attributes?.type
    }}
  >
    {'text'}
  </Markdown>
)
export const made = createElement(Markdown, {text: 'a'})
export const given: ComponentProps<typeof Markdown> = {text: 'a'}

export const root = (
  <Markdown id="a" style={{top: 0}} aria-busy data-turn={2} onClick={({button}) => button} lazy />
)
export const cards = (
  <Markdown
    cards={[{offset: 0, name: 'search'}]}
    components={{$card: ({card}: {card: {name: string}}) => card.name}}
  />
)

export const shared: Components<'cite-me'> = {'cite-me': ({name}) => name}
export const view = (source: Source) => (
  <MarkdownView<'cite-me'> source={source} components={shared} />
)

// @ts-expect-error A paragraph has no address.
export const wrongProp: Components = {p: ({href}) => String(href)}
// @ts-expect-error The tag is not in `tags`.
export const unknownTag = <Markdown components={{'side-note': () => null}} />
