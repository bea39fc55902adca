import type {Source} from '@dripmark/core/diffs'
import type {Plugin} from '@dripmark/render'
import type {Tool} from '../card'

export interface ViewProps {
  source: Source
  plugins: Plugin[]
  cards: () => Tool[]
  onError: (error: unknown) => void
}

/** Draws a source in an empty element, and returns a function that stops it. */
export type Show = (element: HTMLElement, props: ViewProps) => () => void

/** A framework loads when it is first picked. */
export const adapters = {
  react: () => import('./react'),
  vue: () => import('./vue'),
  svelte: () => import('./svelte'),
  dom: () => import('./dom')
} satisfies Record<string, () => Promise<{show: Show}>>

export type AdapterName = keyof typeof adapters
