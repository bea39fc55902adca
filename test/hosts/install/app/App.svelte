<script>
  import {Markdown} from '@dripmark/svelte'
  import '@dripmark/svelte/style.css'
  import {plugins, text} from './message.js'
</script>

<Markdown {text} {plugins} streaming />
