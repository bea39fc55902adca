import {mount} from '@dripmark/dom'
import type {Show} from '.'
import {wordsOf, type Tool} from '../card'
import {create} from '../elements'

function $card(props: {card: Tool}) {
  const element = create('div', 'tool')
  function update({card}: typeof props) {
    const {name, input, result} = wordsOf(card)
    element.replaceChildren(
      create('b', '', name),
      create('q', '', input),
      create('small', '', result)
    )
  }
  update(props)
  return {element, update}
}

export const show: Show = (element, {source, ...options}) => {
  const view = mount(element, source, {...options, components: {$card}})
  return () => view.destroy()
}
