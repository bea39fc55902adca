import {defineConfig} from 'tsup'

export default defineConfig({
  entry: ['src/index.ts', 'src/drip.ts'],
  format: 'esm',
  // Bundled, so that the command installs with the same tarballs beside it as in earlier releases.
  noExternal: ['@dripmark/terminal'],
  loader: {'.cjs': 'copy'},
  clean: true
})
