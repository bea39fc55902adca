// Puts the one stylesheet in the calling package's dist/, so that an app needs only its adapter.
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const source = fileURLToPath(new URL('../packages/render/src/style.css', import.meta.url))
await build({entryPoints: [source], bundle: true, charset: 'utf8', outfile: 'dist/style.css'})
