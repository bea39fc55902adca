// Apart from tools.ts, whose imports would put internal types in the public declarations.
import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'

export interface Syntax {
  extensions: Extension[]
  mdastExtensions: MdastExtension[]
}
