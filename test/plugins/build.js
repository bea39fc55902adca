import {basename} from 'node:path'
import {build} from 'esbuild'
import {workspace} from '../support/bundle.js'

export const names =
  'katex shiki mermaid chart smiles bio controls announce pace fade latex ruby choices citations preview'.split(
    ' '
  )

export const importsOf = (list) =>
  list.map((name) => `export {${name}} from '@dripmark/plugins/${name}'`).join('\n')

/** Bundles as an app would, with lazy chunks. The entry is `stdin.js`. */
export async function buildApp(contents, options = {}) {
  const {outputFiles, metafile} = await build({
    absWorkingDir: workspace,
    stdin: {contents, resolveDir: workspace},
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options
  })
  const files = Object.fromEntries(outputFiles.map(({path, text}) => [basename(path), text]))
  return {files, outputs: metafile.outputs}
}
