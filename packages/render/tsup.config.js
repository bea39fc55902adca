import {defineConfig} from 'tsup'

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    plain: 'src/plain/index.ts',
    raw: 'src/raw/index.ts',
    unified: 'src/unified/index.ts',
    view: 'src/view/index.ts',
    text: 'src/source/index.ts'
  },
  format: 'esm',
  dts: true,
  clean: true
})
