import {mount} from '@dripmark/dom'
import '@dripmark/dom/element'
import {log} from './page.js'

export function render(host, props) {
  if (props.source) {
    const view = mount(host.appendChild(document.createElement('div')), props.source, props)
    return {update: (next) => view.update(next.source, next), unmount: view.destroy}
  }
  const element = document.createElement('drip-markdown')
  const update = ({text, streaming, ...options}) =>
    Object.assign(element, {text, streaming, options})
  host.append(update(props))
  return {update, unmount: () => element.remove()}
}

function probe(tag, title, props) {
  log.push('mount')
  const element = document.createElement(tag)
  const update = (next) => void (element.title = title(next))
  update(props)
  return {element, content: element, update}
}

export const components = (suffix = '') => ({
  a: (props) => probe('u', ({href = ''}) => href + suffix, props),
  'language-probe': (props) => probe('figure', ({code, closed}) => `${code}|${closed}`, props),
  'side-note': (props) =>
    probe('aside', ({attributes, closed}) => `${attributes.kind}|${closed}`, props),
  $card: (props) => probe('ins', ({card}) => `${card.name}|${card.state}`, props),
  em: () => {
    throw new Error('broken')
  }
})

/** These spread their props, and show in `title` what they were told beside them. */
const spreading = (tag, told) => (props) => {
  const element = document.createElement(tag)
  const update = (next) => {
    const {node, ...rest} = next
    for (const name of element.getAttributeNames()) element.removeAttribute(name)
    for (const name in rest) element.setAttribute(name, rest[name])
    element.title = told(next)
  }
  update(props)
  return {element, content: element, update}
}

export const spreadingComponents = () => ({
  code: spreading('code', ({code}) => code),
  inlineCode: spreading('kbd', ({code}) => code),
  a: spreading('a', () => 'link'),
  details: spreading('details', ({attributes, closed}) => `${attributes.type}|${closed}`)
})

export const tagComponent = (props) => ({
  ...probe(
    'samp',
    ({name, attributes, closed, value}) => `${name}|${attributes.n}|${closed}|${value}`,
    props
  ),
  content: undefined
})
