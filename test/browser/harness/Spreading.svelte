<script>
  const props = $props()
  const {node, children, ...rest} = $derived(props)
  const tag = $derived(node.tagName === 'code' && !rest['data-block'] ? 'kbd' : node.tagName)
  const details = $derived(props.attributes && `${props.attributes.type}|${props.closed}`)
</script>

<svelte:element this={tag} {...rest} title={props.code ?? details ?? 'link'}>
  {@render children()}
</svelte:element>
