import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {bundle, workspace} from '../../support/bundle.js'
import {importsOf, names} from '../build.js'
import {everything} from '../texts.js'

const study =
  '\\begin{tabular}{|l|}\n\\multicolumn{2}{c}{\\colorbox{red}{a}} \\\\ b\n\\end{tabular}\n\n' +
  '( ) [雨]{あめ}\n(x) <mol>CCO</mol>\n\n'

export function hydration({run, adapter}) {
  test.runIf(adapter.server)('hydrates with no mismatch, and without loading KaTeX', async () => {
    const code = await bundle({
      stdin: {
        contents: `export * from './${adapter.server}'\n${importsOf(names)}`,
        resolveDir: `${workspace}/test/browser/harness`
      },
      platform: 'node',
      format: 'cjs',
      alias: adapter.alias,
      external: ['shiki', 'mermaid', 'chart.js', 'smiles-drawer']
    })
    const module = {}
    new Function('module', 'require', code)(module, createRequire(import.meta.url))
    const plugins = names
      .filter((name) => !/pace|citations/.test(name))
      .map((name) => module.exports[name]())
    const text = `${study}${everything}\n$\\sqrt{a} \\vec{b} \\cancel{c}$, $\\oops{a & b}$ and $a<b\\ "'$`
    const html = await module.exports.toString({text, plugins})

    const result = await run(
      async (t, {text, html}) => {
        const plugins = [...t.all(), t.latex(), t.ruby(), t.choices()]
        const app = await t.place('hydrate', {text, plugins}, html)
        await t.settled(app.root)
        return {
          formulas: app.root.querySelectorAll('.katex').length,
          lost: app.before.filter((element) => !element.isConnected).map(({tagName}) => tagName),
          loaded: performance.getEntriesByType('resource').map(({name}) => name)
        }
      },
      {text, html}
    )
    expect([result.formulas, result.lost]).toEqual([6, []])
    expect(result.loaded.join()).toContain('/mermaid')
    expect(result.loaded.join()).not.toContain('/mhchem')
  })
}
