import {MarkdownView} from '@dripmark/svelte'
import {mount, unmount} from 'svelte'
import type {Show} from '.'
import ToolCard from './ToolCard.svelte'

export const show: Show = (target, props) => {
  const app = mount(MarkdownView, {target, props: {...props, components: {$card: ToolCard}}})
  return () => void unmount(app)
}
