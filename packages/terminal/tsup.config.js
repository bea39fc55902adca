import {defineConfig} from 'tsup'

export default defineConfig({
  entry: ['src/index.ts'],
  format: 'esm',
  // The file that loads KaTeX has to stay CommonJS.
  loader: {'.cjs': 'copy'},
  dts: true,
  clean: true
})
