// The code that an app needs for what the playground is showing.
import type {Block, Source} from '@dripmark/core/diffs'
import {mount, type Mounted} from '@dripmark/dom'
import {controls} from '@dripmark/plugins/controls'
import {shiki} from '@dripmark/plugins/shiki'
import type {Grammar} from '../api'
import {byId} from './elements'
import type {View} from './settings'

const importOf = (name: string) => `import {${name}} from '@dripmark/plugins/${name}'`

function serverCode({dialect, pending, syntax = []}: Grammar, cites: boolean): string {
  const all = syntax.map((name) => `${name}()`).join(', ')
  const lists = (syntax.length > 0 ? ['extensions', 'mdastExtensions'] : []).map(
    (name) => `${name}: plugins.flatMap(({syntax}) => syntax?.${name} ?? [])`
  )
  return [
    ...syntax.map(importOf),
    "import {readModelStream, toSseResponse} from '@dripmark/server'",
    '',
    ...(all
      ? ['// The parser has to know the syntax that these add.', `const plugins = [${all}]`, '']
      : []),
    '// `upstream` is the response of OpenAI, Anthropic, Gemini, Ollama or the AI SDK.',
    'export const answer = (upstream: Response) =>',
    `  toSseResponse(readModelStream(upstream${cites ? ", {include: ['citation']}" : ''}), {`,
    `    ${[`dialect: '${dialect}'`, `pending: '${pending}'`, ...lists].join(',\n    ')}`,
    '  })'
  ].join('\n')
}

function pageCode({adapter, plugins}: View): [language: string, code: string] {
  const connection = "connect('/chat', {method: 'POST', body: 'Why does bread rise?'})"
  const options = (name: string) => (name === 'citations' ? '{sources: () => answer.parts}' : '')
  const calls = plugins.filter((name) => name !== 'pace').map((name) => `${name}(${options(name)})`)
  const lines = [
    `import {${adapter === 'dom' ? 'mount' : 'MarkdownView'}} from '@dripmark/${adapter}'`,
    ...plugins.map(importOf),
    "import {connect} from '@dripmark/server/client'",
    `import '@dripmark/${adapter}/style.css'`,
    ...(plugins.length > 0 ? ["import '@dripmark/plugins/style.css'"] : []),
    ...(plugins.includes('katex') ? ["import 'katex/dist/katex.min.css'"] : []),
    '',
    `const answer = ${connection}`,
    `const source = ${plugins.includes('pace') ? 'pace(answer)' : 'answer'}`,
    `const plugins = [${calls.join(', ')}]`
  ]
  const script = lines.join('\n')
  switch (adapter) {
    case 'react': {
      const view = '<MarkdownView source={source} plugins={plugins} />'
      return ['tsx', `${script}\n\nexport const Answer = () => ${view}`]
    }
    case 'vue': {
      const view = '<template>\n  <MarkdownView :source="source" :plugins="plugins" />\n</template>'
      return ['vue', `<script setup>\n${script}\n</script>\n\n${view}`]
    }
    case 'svelte':
      return ['svelte', `<script>\n${script}\n</script>\n\n<MarkdownView {source} {plugins} />`]
    case 'dom':
      return ['js', `${script}\n\nmount(document.querySelector('main'), source, {plugins})`]
  }
}

/** A finished source, made by hand because the page holds no parser. */
function sourceOf(nodes: Block['node'][]): Source {
  const blocks = nodes.map((node, at) => ({
    key: `${at}`,
    node,
    committed: true,
    start: at,
    end: at
  }))
  return {blocks, done: true, subscribe: () => () => {}}
}

let mounted: Mounted | undefined

export function showRecipe(view: View, grammar: Grammar): void {
  const [lang, value] = pageCode(view)
  const source = sourceOf([
    {type: 'heading', depth: 3, children: [{type: 'text', value: 'In the page'}]},
    {type: 'code', lang, value},
    {type: 'heading', depth: 3, children: [{type: 'text', value: 'On the server'}]},
    {type: 'code', lang: 'ts', value: serverCode(grammar, view.plugins.includes('citations'))}
  ])
  mounted?.destroy()
  mounted = mount(byId('recipe-code', HTMLElement), source, {plugins: [shiki(), controls()]})
  byId('recipe', HTMLDialogElement).showModal()
}
