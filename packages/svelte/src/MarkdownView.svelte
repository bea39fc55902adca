<!-- @component Shows a source. It pulls in no parser. -->
<script lang="ts" generics="Tag extends string = never, Raw extends string = never">
  import Root from './Root.svelte'
  import type {MarkdownViewProps} from './types.js'

  let {ref = $bindable(), ...props}: MarkdownViewProps<Tag, Raw> = $props()
</script>

<Root bind:root={ref} given={props} getSource={() => props.source} />
