import {Markdown, MarkdownView, useMarkdownStream} from '@dripmark/react'
import {Profiler, startTransition, StrictMode, Suspense, useEffect, useRef} from 'react'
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
