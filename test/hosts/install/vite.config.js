// Builds a copy of app/, from that copy's folder.
import {svelte} from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

export default {
  root: process.cwd(),
  plugins: [vue(), svelte({configFile: false})],
  build: {minify: false, assetsInlineLimit: 0}
}
