import {MarkdownView} from '@dripmark/react'
import {createElement as h} from 'react'
import {createRoot} from 'react-dom/client'
import type {Show} from '.'
import {wordsOf, type Tool} from '../card'

function $card({card}: {card: Tool}) {
  const {name, input, result} = wordsOf(card)
  return h('div', {className: 'tool'}, h('b', {}, name), h('q', {}, input), h('small', {}, result))
}

export const show: Show = (element, props) => {
  const root = createRoot(element)
  root.render(h(MarkdownView<never>, {...props, components: {$card}}))
  return () => root.unmount()
}
