import {copyFile} from 'node:fs/promises'
import {defineConfig} from 'tsup'

const names = ['shiki', 'mermaid', 'chart', 'smiles', 'bio', 'controls', 'announce', 'pace', 'fade']
names.push('latex', 'ruby', 'choices', 'math-svg', 'citations', 'preview')
const entry = {
  katex: 'src/katex/lazy.ts',
  'katex-sync': 'src/katex/sync.ts',
  ...Object.fromEntries(names.map((name) => [name, `src/${name}/index.ts`]))
}

export default defineConfig({
  entry: {...entry, style: 'src/style.css', base: 'src/base.css'},
  format: 'esm',
  dts: {entry},
  clean: true,
  // Its imports are for the app's Tailwind to resolve.
  onSuccess: () => copyFile('src/tailwind.css', 'dist/tailwind.css')
})
