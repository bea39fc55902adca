<!-- @component Shows the text so far. -->
<script lang="ts" generics="Tag extends string = never, Raw extends string = never">
  import {createTextSource} from '@dripmark/render/text'
  import Root from './Root.svelte'
  import type {MarkdownProps} from './types.js'

  let {ref = $bindable(), ...props}: MarkdownProps<Tag, Raw> = $props()
  const sourceFor = createTextSource()
</script>

<Root bind:root={ref} given={props} getSource={() => sourceFor({...props})} />
