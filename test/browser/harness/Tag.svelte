<script>
  const {name, attributes, closed, value} = $props()
</script>

<samp title={`${name}|${attributes.n}|${closed}|${value}`}></samp>
