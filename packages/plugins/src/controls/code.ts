import type {PluginContext} from '@dripmark/render'
import type {Element, ElementContent} from 'hast'
import {h, isNamed, named} from '../shared/hast'
import {Buttons} from './bar'
import {copyText, fileName, saveFile} from './save'

interface State {
  buttons: Buttons
  expanded: boolean
}

const textOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textOf).join('') : node.value

function hasMoreLines(code: string, count: number): boolean {
  let at = -1
  for (let line = 0; line < count; line++) if ((at = code.indexOf('\n', at + 1)) < 0) return false
  return true
}

/** The code of a fence. One from raw HTML has no mdast node. */
function sourceOf(element: Element, {node}: PluginContext) {
  if (node?.type === 'code') {
    const {file} = (node.data ?? {}) as {file?: string}
    return {code: node.value, language: node.lang ?? '', file}
  }
  if (node || element.tagName !== 'pre') return
  const names = (element.children[0] as Element | undefined)?.properties?.className
  if (Array.isArray(names) && names.includes('math-display')) return
  const language = /(?:^|,)language-([^,]+)/.exec(String(names))?.[1] ?? ''
  return {code: textOf(element).replace(/\n$/, ''), language}
}

/** Frames a code block, or whatever another plugin drew for it. */
export function frameCode(element: Element, context: PluginContext, collapseAfter: number) {
  const source = sourceOf(element, context)
  if (!source || isNamed(element, 'math')) return
  const {code, language, file} = source
  const title = file ?? language
  const isCode = element.tagName === 'pre'
  const content = isCode ? {...element, properties: {...element.properties, tabIndex: 0}} : element
  if (context.inert)
    return h('div', named('code'), [title && new Buttons(context).bar(title, []), content])

  const {label} = context
  const state = (context.state ??= {buttons: new Buttons(context), expanded: false}) as State
  const {buttons, expanded} = state

  const long = isCode && hasMoreLines(code, collapseAfter)
  const toggle = () => {
    state.expanded = !state.expanded
    context.refresh()
  }
  // Folded to the height that it had, so that nothing jumps when a stream passes the limit.
  const folded = long &&
    !expanded && {dataCollapsed: '', style: `--dripmark-lines:${collapseAfter}`}
  return h('div', {...named('code'), dataFile: file, ...folded}, [
    buttons.bar(title, [
      buttons.button('copy', label('copy', 'Copy'), async () =>
        buttons.report(await copyText(code))
      ),
      buttons.button('download', label('download', 'Download'), () =>
        saveFile(fileName(language.toLowerCase(), file), `${code}\n`)
      )
    ]),
    content,
    long &&
      buttons.button(
        'expand',
        expanded ? label('collapse', 'Show less') : label('expand', 'Show all'),
        toggle,
        {ariaExpanded: String(expanded)}
      )
  ])
}
