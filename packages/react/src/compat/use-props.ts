import type {Plugin} from '@dripmark/render'
import {useEffect, useReducer, useState} from 'react'
import type {MarkdownProps} from '../types'
import {Closures} from './closures'
import {isOldProp, reportOldProps} from './old-props'
import {toMarkdownProps, unifiedOptions, type Options} from './options'

/** Our props for those of react-markdown. `wrap` gets the plugin that runs remark and rehype. */
export function useProps(options: Options, wrap = (plugin: Plugin) => plugin): MarkdownProps {
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [closures] = useState(() => new Closures())
  const lists = unifiedOptions(options)
  const text = typeof options.children === 'string' ? options.children : ''
  const plugin = lists && wrap(closures.pluginFor(lists, text, !!options.streaming))

  const {due} = closures
  useEffect(() => {
    if (!due) return
    const timer = setTimeout(() => {
      closures.take()
      render()
    }, due - Date.now())
    return () => clearTimeout(timer)
  }, [closures, due])

  // In a page `onError` may set state, which a render must not. A server runs no effect.
  if (typeof document === 'undefined') reportOldProps(options)
  const [told] = useState({names: ''})
  useEffect(() => {
    const names = Object.keys(options).filter(isOldProp).join()
    if (names !== told.names) reportOldProps(options)
    told.names = names
  })

  return toMarkdownProps(options, plugin)
}
