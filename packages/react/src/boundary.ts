import type {ViewBlock} from '@dripmark/render/view'
import {Component, type ReactNode} from 'react'

interface Props {
  block: ViewBlock
  children?: ReactNode
}

interface State {
  block?: ViewBlock
  failed?: boolean
}

/** Tells the view that a component threw, and waits for the block to come back as text. */
export class Boundary extends Component<Props, State> {
  override state: State = {block: this.props.block}

  static getDerivedStateFromProps({block}: Props, state: State): State | null {
    return block === state.block ? null : {block, failed: false}
  }

  static getDerivedStateFromError(): State {
    return {failed: true}
  }

  override componentDidCatch(error: unknown) {
    this.props.block.fail(error)
  }

  override render() {
    return this.state.failed ? null : this.props.children
  }
}
