<script lang="ts">
  import type {ViewNode} from '@dripmark/render/view'
  import Block from './Block.svelte'
  import {attributesOf, isEmpty, leadOf, rowsOf, type Known} from './rows.js'
  import type {Types} from './types.js'

  const {nodes, types}: {nodes: readonly ViewNode[]; types: Types} = $props()

  // A row holds its component, so other components need other rows.
  const known: Known = $derived((void {...types}, new WeakMap()))
</script>

<!-- Whitespace between these tags would be text in the message. -->
<!-- prettier-ignore -->
{#snippet list(views: readonly ViewNode[])}{leadOf(views)}{#each rowsOf(views, types, known) as {view, tail, found} (view.key)}{#if view.type === 'group'}
      {@render list(view.children)}
    {:else if view.type === 'block'}
      <Block {view}>{@render list(view.children)}</Block>
    {:else if found}
      <found.component {...found.props ?? found.card ?? {...found.attributes, node: view.node}}>
        {@render list(found.children)}
      </found.component>
    {:else if isEmpty(view)}
      <svelte:element this={view.tag} xmlns={view.namespace} {...attributesOf(view)} />
    {:else}
      <svelte:element this={view.tag} xmlns={view.namespace} {...attributesOf(view)}>
        {@render list(view.children)}
      </svelte:element>
    {/if}{tail}{/each}{/snippet}

{@render list(nodes)}
