<script>
  import {log} from './page.js'

  const {href = '', code, attributes, closed, card, children} = $props()
  log.push('mount')
</script>

{#if code !== undefined}
  <figure title="{code}|{closed}">{@render children()}</figure>
{:else if card}
  <ins title="{card.name}|{card.state}"></ins>
{:else if attributes}
  <aside title="{attributes.kind}|{closed}">{@render children()}</aside>
{:else}
  <u title={href}>{@render children()}</u>
{/if}
