import type {Fence, PluginContext} from '@dripmark/render'
import type {Element, Properties} from 'hast'
import {group} from '../shared/buttons'
import {withPreview} from '../shared/figure'
import {codeBlock, h, isNamed, named} from '../shared/hast'
import {figureButtons, kindOf} from './figure'
import {Frame} from './frame'
import {Lines, textOf} from './lines'
import type {Settings} from './options'
import {fileName, saveFile} from './save'

interface State {
  frame: Frame
  lines?: Lines
}

function hasMoreLines(code: string, count: number): boolean {
  let at = -1
  for (let line = 0; line < count; line++) if ((at = code.indexOf('\n', at + 1)) < 0) return false
  return true
}

/** The fence behind a block. One from raw HTML has no mdast node. */
function fenceOf(element: Element, {node, block}: PluginContext): Fence | undefined {
  if (node?.type === 'code') {
    const {file, pending, cutOff} = (node.data ?? {}) as Partial<Fence> & {pending?: boolean}
    const language = node.lang?.toLowerCase() ?? ''
    const more = {...(file && {file}), ...(cutOff && {cutOff})}
    return {code: node.value, language, meta: node.meta ?? '', closed: !pending, ...more}
  }
  if (node || element.tagName !== 'pre') return
  const names = (element.children[0] as Element | undefined)?.properties?.className
  if (Array.isArray(names) && names.includes('math-display')) return
  const language = /(?:^|,)language-([^,]+)/.exec(String(names))?.[1]?.toLowerCase() ?? ''
  return {code: textOf(element).replace(/\n$/, ''), language, meta: '', closed: block.committed}
}

/** A `<pre>` with its line numbers and tints, and what its frame needs for them. */
function markLines(pre: Element, {language}: Fence, state: State) {
  const numbers = state.frame.settings.code.lineNumbers
  const diff = /^(u?diff|patch)\b/.test(language)
  if (!numbers && !diff) return {pre, digits: 0}
  if (state.lines?.diff !== diff) state.lines = new Lines(numbers, diff)
  const marked = state.lines.mark(pre)
  return {pre: marked.pre, digits: Math.max(2, `${marked.count}`.length)}
}

/** Frames a code block, or whatever another plugin drew for it. */
export function frameCode(drawn: Element, context: PluginContext, settings: Settings) {
  const fence = fenceOf(drawn, context)
  if (!fence || isNamed(drawn, 'math')) return
  const {code, language, file, closed} = fence
  const state = (context.state ??= {frame: new Frame(context, settings)}) as State
  const {frame} = state
  const {label, node} = context
  const title = file ?? (node?.type === 'code' ? (node.lang ?? '') : language)

  let content = withPreview(drawn, context)
  const isCode = content.tagName === 'pre'
  const properties: Properties = {...named('code'), dataFile: file}
  if (isCode) {
    const {pre, digits} = markLines(content, fence, state)
    content = {...pre, properties: {...pre.properties, tabIndex: 0}}
    if (digits) properties.dataLines = `${digits}`
  }
  if (context.inert) return h('div', properties, [title && frame.bar(title, []), content])

  const kind = kindOf(content)
  const showsSource = !!kind && frame.isOn('source')
  const expanded = frame.isOn('expand')
  const long = isCode && hasMoreLines(code, settings.collapseAfter)
  if (long && !expanded) {
    // Folded to the height that it had, so that nothing jumps when a stream passes the limit.
    properties.dataCollapsed = closed ? '' : 'end'
    properties.style = `--dripmark-lines:${settings.collapseAfter}`
  }
  if (frame.isOn('wrap')) properties.dataWrap = ''
  if (kind) properties.dataView = showsSource ? 'source' : 'drawing'

  const tools = kind
    ? figureButtons(frame, kind)
    : [isCode && settings.code.wrap && frame.toggle('wrap', label('wrap', 'Wrap lines'))]
  const bar = frame.bar(title, [
    frame.actions(
      (action) =>
        action.for !== 'table' &&
        closed &&
        (!action.when || action.when(fence)) &&
        (() => action.onClick(fence))
    ),
    group(tools),
    settings.code.copy &&
      frame.iconButton(
        'copy',
        label('copy', 'Copy'),
        frame.copies('copy', () => code)
      ),
    settings.code.download &&
      frame.iconButton('download', label('download', 'Download'), () =>
        saveFile(fileName(language, file), `${code}\n`)
      )
  ])
  return h('div', properties, [
    bar,
    content,
    // Other figures hold their source. A copy takes a chart's from the chart.
    showsSource && kind === 'chart' && h('div', {dataControl: ''}, [codeBlock('chart', [code])]),
    long &&
      frame.button({
        name: 'expand',
        text: expanded ? label('collapse', 'Show less') : label('expand', 'Show all'),
        press: () => frame.flip('expand'),
        properties: {ariaExpanded: String(expanded)}
      })
  ])
}
