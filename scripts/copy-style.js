// Puts the stylesheets in the calling package's dist/, so that an app needs only its adapter.
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const entryPoints = ['style.css', 'base.css'].map((name) =>
  fileURLToPath(new URL(`../packages/render/src/${name}`, import.meta.url))
)
await build({entryPoints, bundle: true, charset: 'utf8', outdir: 'dist'})
