// Builds a copy of app/, from that copy's folder.
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {svelte} from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

// What docs/install.md advises for a worker.
const entities = 'decode-named-character-reference'
const alias = {[entities]: createRequire(resolve('package.json')).resolve(entities)}

export default {
  root: process.cwd(),
  plugins: [vue(), svelte({configFile: false})],
  resolve: {alias},
  build: {minify: false, assetsInlineLimit: 0}
}
