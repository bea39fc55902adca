import {defineConfig} from 'tsup'

export default defineConfig([
  {
    entry: {index: 'src/index.ts', diffs: 'src/diffs/index.ts'},
    format: 'esm',
    dts: true,
    clean: ['!worker.js']
  },
  // A bundler gives a worker the browser's entity decoder, which needs a document. So this entry
  // has its dependencies built in, with the decoder that needs none.
  {
    entry: {worker: 'src/index.ts'},
    format: 'esm',
    platform: 'browser',
    noExternal: [/./],
    esbuildOptions: (options) => void (options.conditions = ['worker']),
    banner: {
      js: '/*! Includes micromark, mdast-util-from-markdown and their extensions: MIT, © Titus Wormer. */'
    }
  }
])
