import {readFileSync} from 'node:fs'
import {defineConfig} from 'tsup'

const style = readFileSync('../render/dist/style.css', 'utf8')

export default defineConfig([
  {entry: {index: 'src/index.ts', element: 'src/element.ts'}, format: 'esm', dts: true},
  // One classic script with everything in it, for pages without a bundler.
  {
    entry: {'drip-markdown': 'src/script.ts'},
    format: 'iife',
    globalName: 'Dripmark',
    platform: 'browser',
    minify: true,
    noExternal: [/./],
    define: {STYLE: JSON.stringify(style)},
    outExtension: () => ({js: '.js'})
  }
])
