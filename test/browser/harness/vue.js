import {Markdown, MarkdownView, useMarkdownStream} from '@dripmark/vue'
import {createApp, createSSRApp, h, shallowRef} from 'vue'
import {log} from './page.js'

function start(create, host, initial, setup) {
  const props = shallowRef(initial)
  const app = create({setup: () => setup(props)})
  app.mount(host)
  return {update: (next) => (props.value = next), unmount: () => app.unmount()}
}

const markdown = (props) => () => h(props.value.source ? MarkdownView : Markdown, props.value)

export const render = (host, props) => start(createApp, host, props, markdown)
export const hydrate = (host, props) => start(createSSRApp, host, props, markdown)

export const renderStream = (host, initial) =>
  start(createApp, host, initial, (props) => {
    const {source, done, error} = useMarkdownStream(() => props.value.input)
    return () => [
      h(MarkdownView, {source: source.value, schedule: 'sync'}),
      h('output', `${done.value} ${error.value?.message}`)
    ]
  })

const probe = (tag, names, title) => ({
  props: names,
  setup(props, {slots}) {
    log.push('mount')
    return () => h(tag, {title: title(props)}, slots.default?.())
  }
})

const Link = probe('u', ['text'], ({text}) => text)

export const components = (suffix = '') => ({
  a: ({href = ''}, {slots}) => h(Link, {text: href + suffix}, slots),
  'language-probe': probe('figure', ['code', 'closed'], ({code, closed}) => `${code}|${closed}`),
  'side-note': probe(
    'aside',
    ['attributes', 'closed'],
    ({attributes, closed}) => `${attributes.kind}|${closed}`
  ),
  $card: probe('ins', ['card'], ({card}) => `${card.name}|${card.state}`),
  em: () => {
    throw new Error('broken')
  }
})

/** Vue spreads what a component does not declare. `title` shows what these were told beside it. */
const spreading = (tag, props, told) => ({
  props,
  setup:
    (given, {slots}) =>
    () =>
      h(tag, {title: told(given)}, slots.default?.())
})

export const spreadingComponents = () => ({
  code: spreading('code', ['code'], ({code}) => code),
  inlineCode: (props, {slots}) => {
    const {node, ...rest} = props
    return h('kbd', {...rest, title: props.code}, slots.default())
  },
  a: spreading('a', [], () => 'link'),
  details: spreading(
    'details',
    ['attributes', 'closed'],
    ({attributes, closed}) => `${attributes.type}|${closed}`
  )
})

export const tagComponent = ({name, attributes, closed, value}) =>
  h('samp', {title: `${name}|${attributes.n}|${closed}|${value}`})
