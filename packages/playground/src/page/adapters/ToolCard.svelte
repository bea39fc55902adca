<script lang="ts">
  import {wordsOf, type Tool} from '../card'

  const {card}: {card: Tool} = $props()
  const {name, input, result} = $derived(wordsOf(card))
</script>

<div class="tool"><b>{name}</b><q>{input}</q><small>{result}</small></div>
