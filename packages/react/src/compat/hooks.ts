import {createTextSource} from '@dripmark/render/text'
import {useEffect, useReducer, useState, type ReactNode} from 'react'
import {useRoot} from '../root'
import type {HooksOptions} from './options'
import {Runs} from './runs'
import {useProps} from './use-props'

/** Shows `fallback` until async plugins have first finished, and throws their errors in a render. */
export function MarkdownHooks({fallback, ...options}: HooksOptions): ReactNode {
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [own] = useState(() => {
    const state = {mounted: false, shown: false, sourceFor: createTextSource()}
    const runs: Runs = new Runs(() => {
      if (state.mounted && (!state.shown || runs.failure)) render()
    })
    return Object.assign(state, {runs})
  })
  const {runs} = own
  const props = useProps(options, runs.watch)
  const root = useRoot(
    () => own.sourceFor(props),
    props,
    true,
    () => {
      // While text streams, some run may always be under way.
      own.shown ||= runs.pending === 0 || (!!options.streaming && runs.settled > 0)
      return own.shown ? undefined : {fallback}
    }
  )
  useEffect(() => {
    own.mounted = true
    // A run may have ended between the render and now.
    if (!own.shown || own.runs.failure) render()
    return () => void (own.mounted = false)
  }, [own])
  runs.rethrow(options)
  return root
}
