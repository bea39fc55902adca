import type {Options} from '@dripmark/core'
import {unified, type PluggableList, type Processor} from 'unified'
import type {Plugin} from '../base/plugin'
import {runProcessor} from './run'

export interface UnifiedOptions {
  remarkPlugins?: PluggableList | null
  rehypePlugins?: PluggableList | null
}

/**
 * Runs remark and rehype plugins, on one block at a time. Hand `syntax` to `createStream` if you
 * make the stream yourself and a plugin adds syntax, as remark-directive does.
 */
export function unifiedPlugins(options: UnifiedOptions): Plugin & Required<Pick<Plugin, 'syntax'>> {
  const {remarkPlugins, rehypePlugins} = options
  // Plugins set up when the processor freezes, which for some is slow. Written inline, this runs
  // on every render of an app, and all but the first result are dropped.
  const remark = unified().use(remarkPlugins ?? [])
  const rehype = unified().use(rehypePlugins ?? [])
  return {
    name: 'unified',
    options: [remarkPlugins, rehypePlugins],
    get syntax() {
      return syntaxOf(remark.freeze())
    },
    ...(remarkPlugins?.length && {
      transformMdast: (tree, context) => runProcessor(remark, tree, context)
    }),
    ...(rehypePlugins?.length && {
      transform: (tree, context) => runProcessor(rehype, tree, context)
    })
  }
}

type Extension = NonNullable<Options['extensions']>[number]
type MdastExtension = NonNullable<Options['mdastExtensions']>[number]

/** Leaves out remark-gfm and remark-math: the engine has both, and reads prices better. */
function syntaxOf(processor: Processor): NonNullable<Plugin['syntax']> {
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = processor.data() as {
    micromarkExtensions?: Extension[]
    fromMarkdownExtensions?: MdastExtension[]
  }
  const addsBuiltIn = ({flow = {}}: Extension) =>
    Object.values(flow)
      .flat()
      .some((construct) => construct?.name === 'table' || construct?.name === 'mathFlow')
  const readsBuiltIn = (extension: MdastExtension) =>
    [extension].flat().some(({enter}) => enter?.table ?? enter?.mathFlow)
  return {
    extensions: micromarkExtensions.filter((extension) => !addsBuiltIn(extension)),
    mdastExtensions: fromMarkdownExtensions.filter((extension) => !readsBuiltIn(extension))
  }
}
