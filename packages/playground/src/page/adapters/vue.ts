import {MarkdownView} from '@dripmark/vue'
import {createApp, h} from 'vue'
import type {Show} from '.'
import {wordsOf, type Tool} from '../card'

function $card({card}: {card: Tool}) {
  const {name, input, result} = wordsOf(card)
  return h('div', {class: 'tool'}, [h('b', name), h('q', input), h('small', result)])
}

export const show: Show = (element, props) => {
  const app = createApp(MarkdownView, {...props, components: {$card}})
  app.mount(element)
  return () => app.unmount()
}
