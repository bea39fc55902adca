<script setup>
import {Markdown} from '@dripmark/vue'
import '@dripmark/vue/style.css'
import {plugins, text} from './message.js'
</script>

<template>
  <Markdown :text="text" :plugins="plugins" streaming />
</template>
