// Written against the second release (commit 8490824). It must compile for good: add to it, never edit it.
import type {Source} from '@dripmark/core'
import {mount, type MountOptions} from '@dripmark/dom'
import {Markdown, MarkdownView, type Components, type MarkdownProps} from '@dripmark/react'
import {MarkdownAsync, MarkdownHooks, type HooksOptions} from '@dripmark/react/compat'
import {alike, copyProps, drawOnce, rootAttributes, type Card} from '@dripmark/render/view'
import type {MarkdownViewProps as SvelteProps} from '@dripmark/svelte'
import {MarkdownView as VueView} from '@dripmark/vue'
import type {HTMLAttributes} from 'react'
import {h} from 'vue'

const cards: Card[] = [{offset: 0, type: 'tool', id: 1}]
const components: Components = {$card: ({card}: {card: Card}) => card.type}

export const root = (
  <Markdown
    id="a"
    style={{top: 0}}
    aria-busy
    data-turn={2}
    tabIndex={0}
    onClick={({button}) => button}
    lazy
  />
)
export const withCards = (source: Source) => <MarkdownView {...{source, cards, components}} />
export const Bubble = (props: Omit<HTMLAttributes<HTMLDivElement>, 'onError'>) => (
  <Markdown text="a" {...props} />
)
export const picked: Pick<MarkdownProps, 'id' | 'onKeyDown' | 'linkTarget'> = {id: 'a'}
export const Hooks = (options: HooksOptions) => <MarkdownHooks {...options} fallback="Wait" />
export const awaited = MarkdownAsync({children: 'a', skipHtml: true})

const options: MountOptions = {id: 'a', tabindex: 0, 'aria-label': 'b', 'data-turn': 2, lazy: true}
export const mounted = (source: Source) => mount(document.body, source, options)
export const vnode = (source: Source) => h(VueView, {source, cards, lazy: true})
export const svelte = (source: Source): SvelteProps => ({
  source,
  id: 'a',
  onclick: ({button}) => button
})

export const adapter = (source: Source) => [
  drawOnce(source, copyProps({cards}, 'a-')),
  rootAttributes({id: 'a'}),
  alike(1, 2)
]
