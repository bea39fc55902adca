import type {Source} from '@dripmark/core'
import {createView, type Frame, type View} from '@dripmark/render/view'
import {
  Component,
  startTransition,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
  type RefObject
} from 'react'
import {Latest, useComponents} from './components'
import {prefixFrom, rootProps} from './props'
import type {CommonProps} from './types'

type Props = Omit<CommonProps, 'tags' | 'rawTags'>

interface Held {
  fallback: ReactNode
}

class Store {
  /** A render has changed the view, and React has yet to commit it. */
  ahead = false
  private version = 0
  private listener?: () => void

  constructor(readonly view: View) {}

  read = () => this.version

  subscribe = (listener: () => void) => {
    this.listener = listener
    return () => (this.listener = undefined)
  }

  notify() {
    this.version++
    this.listener?.()
  }
}

/**
 * With `inRender`, new props reach the view in the render that brings them, which saves a second
 * one. That is sound for a source that `getSource` owns: the text decides all that shows, so the next
 * render undoes one that React dropped. The app's own source is taken only on a commit.
 *
 * While `instead` gives a fallback, that shows, and the view goes on working out of sight.
 */
export function useRoot(
  getSource: () => Source,
  props: Props,
  inRender: boolean,
  instead?: () => Held | undefined
): ReactNode {
  const id = useId()
  const options = {...props, idPrefix: props.idPrefix ?? prefixFrom(id)}
  const [{store}, setState] = useState(() => ({store: new Store(createView(getSource(), options))}))
  const {view, subscribe, read} = store
  useSyncExternalStore(subscribe, read, read)
  const before = view.frame
  if (inRender) view.prepare(getSource, options)
  const {frame} = view
  store.ahead ||= frame !== before

  const {draw, latest} = useComponents(props.components)
  const children = useMemo(() => draw(frame.children), [draw, frame.children])
  const update = () => {
    store.ahead = false
    view.update(getSource(), options)
  }
  // An urgent render would interrupt the transition that is ahead, and bring back its old text.
  const redraw = () => {
    if (store.ahead) startTransition(() => setState({store}))
    else store.notify()
  }
  const held = instead?.()
  const shows = !held
  const root = useRef<HTMLDivElement>(null)
  useImperativeHandle(props.ref, () => root.current!, [shows])
  return (
    <Latest.Provider value={latest}>
      <Host key={+shows} {...{root, view, frame, update, redraw, props, held}}>
        {children}
      </Host>
    </Latest.Provider>
  )
}

interface HostProps {
  root: RefObject<HTMLDivElement | null>
  view: View
  frame: Frame
  update: () => void
  redraw: () => void
  props: Props
  held: Held | undefined
  children: ReactNode
}

/** A class, because no hook runs just before React changes the DOM. */
class Host extends Component<HostProps> {
  private detach?: () => void

  override componentDidMount() {
    const {root, view, update, redraw} = this.props
    this.detach = view.attach(root.current ?? document.createElement('div'), redraw)
    update()
  }

  override getSnapshotBeforeUpdate({frame, children}: HostProps) {
    const changes = frame !== this.props.frame || children !== this.props.children
    if (changes) this.props.view.beforeDraw()
    return changes
  }

  override componentDidUpdate(_props: HostProps, _state: unknown, changed: boolean) {
    if (changed) this.props.view.afterDraw()
    this.props.update()
  }

  override componentWillUnmount() {
    this.detach?.()
  }

  override render() {
    const {root, props, frame, held, children} = this.props
    if (held) return held.fallback
    return (
      <div ref={root} {...rootProps(props, frame)}>
        {children}
      </div>
    )
  }
}
