<script lang="ts">
  import type {Source} from '@dripmark/core'
  import {copyProps, createView, rootAttributes} from '@dripmark/render/view'
  import {onMount, untrack} from 'svelte'
  import Nodes from './Nodes.svelte'
  import type {CommonProps, Types} from './types.js'

  interface Props {
    given: Omit<CommonProps, 'tags' | 'rawTags'>
    /** May feed a stream, so it is called outside of Svelte's tracking. */
    getSource: () => Source
    root?: HTMLElement | null
  }

  let {given, getSource, root = $bindable()}: Props = $props()
  const id = $props.id()
  const read = () => copyProps(given, `dm-${id}-`)
  const view = untrack(() => createView(getSource(), read()))
  const types = $derived(given.components as Types)
  let frame = $state.raw(view.frame)

  // Both run around each change of the DOM, which follows from `frame` and `types`.
  $effect.pre(() => {
    void [frame, types]
    untrack(() => view.beforeDraw())
  })
  $effect(() => {
    void [frame, types]
    untrack(() => view.afterDraw())
  })

  onMount(() => view.attach(root ?? undefined, (next) => (frame = next)))
  $effect(() => {
    const options = read()
    untrack(() => view.update(getSource(), options))
  })
</script>

<div
  bind:this={root}
  {...rootAttributes(given)}
  class={['dripmark', given.class]}
  {...frame.attributes}
>
  <Nodes nodes={frame.children} {types} />
</div>
