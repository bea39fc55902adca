import {Markdown, MarkdownView, useMarkdownStream} from '@dripmark/react'
import {memo, Profiler, startTransition, StrictMode, Suspense, useEffect, useRef} from 'react'
import {flushSync} from 'react-dom'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {log} from './page.js'

export const commits = {count: 0}

const app = (props) => (
  <StrictMode>
    <Profiler id="app" onRender={() => commits.count++}>
      {props.source ? <MarkdownView {...props} /> : <Markdown {...props} />}
    </Profiler>
  </StrictMode>
)

const control = (root, draw) => ({
  update: (props) => flushSync(() => root.render(draw(props))),
  unmount: () => root.unmount()
})

function start(host, props, draw) {
  const result = control(createRoot(host), draw)
  result.update(props)
  return result
}

export const render = (host, props) => start(host, props, app)
export const hydrate = (host, props) => control(hydrateRoot(host, app(props)), app)

function Never() {
  throw new Promise(() => {})
}

/** An update with `suspends` is a transition that never commits. */
export function renderSuspending(host, initial) {
  const root = createRoot(host)
  const draw = (props) => (
    <Suspense>
      <Markdown {...props} />
      {props.suspends && <Never />}
    </Suspense>
  )
  const update = (props) =>
    (props.suspends ? startTransition : flushSync)(() => root.render(draw(props)))
  update(initial)
  return {update, unmount: () => root.unmount()}
}

function Streamed({input}) {
  const {source, done, error} = useMarkdownStream(input)
  return (
    <>
      <MarkdownView source={source} schedule="sync" />
      <output>{`${done} ${error?.message}`}</output>
    </>
  )
}

export const renderStream = (host, props) =>
  start(host, props, ({input}) => (
    <StrictMode>
      <Streamed input={input} />
    </StrictMode>
  ))

function useProbe() {
  // StrictMode runs a new instance's effects twice.
  const seen = useRef(false)
  useEffect(() => {
    if (!seen.current) log.push('mount')
    seen.current = true
  }, [])
}

export const components = (suffix = '') => ({
  a({href = '', children}) {
    useProbe()
    return <u title={href + suffix}>{children}</u>
  },
  'language-probe'({code, closed, children}) {
    useProbe()
    return <figure title={`${code}|${closed}`}>{children}</figure>
  },
  'side-note'({attributes, closed, children}) {
    useProbe()
    return <aside title={`${attributes.kind}|${closed}`}>{children}</aside>
  },
  $card({card}) {
    useProbe()
    return <ins title={`${card.name}|${card.state}`} />
  },
  em() {
    throw new Error('broken')
  }
})

/** These spread their props, and show in `title` what they were told beside them. */
const spreading = (Tag, told) =>
  function Spreading(props) {
    const {node, ...rest} = props
    return <Tag {...rest} title={told(props)} />
  }

export const spreadingComponents = () => ({
  // Through `memo`, which React calls itself.
  code: memo(spreading('code', ({code}) => code)),
  inlineCode: spreading('kbd', ({code}) => code),
  a: spreading('a', () => 'link'),
  details: spreading('details', ({attributes, closed}) => `${attributes.type}|${closed}`)
})

export const tagComponent = ({name, attributes, closed, value}) => (
  <samp title={`${name}|${attributes.n}|${closed}|${value}`} />
)

export function renderWithRef(host, props) {
  const ref = (element) => element && log.push(element.className)
  return start(host, props, ({children}) => <Markdown ref={ref}>{children}</Markdown>)
}
