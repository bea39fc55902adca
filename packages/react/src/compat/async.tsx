import {createTextSource} from '@dripmark/render/text'
import type {ReactElement} from 'react'
import {drawStatic} from '../static'
import {reportOldProps} from './old-props'
import {pluginOnce, toMarkdownProps, type Options} from './options'
import {Runs} from './runs'

/** For a server: waits for async plugins, and rejects if one does. */
export async function MarkdownAsync(options: Options): Promise<ReactElement> {
  const runs = new Runs()
  const plugin = pluginOnce(options)
  const props = toMarkdownProps(options, plugin && runs.watch(plugin))
  reportOldProps(options)
  const root = await drawStatic({...props, source: createTextSource()(props)})
  runs.rethrow(options)
  return root
}
