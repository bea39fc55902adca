// A bare address ends at full-width punctuation, and where a CJK word is glued to its end.
//
//   见 https://example.com/a，然后
//                           ^
import type {Root} from 'mdast'
import type {Transform} from 'mdast-util-from-markdown'
import type {Construct} from 'micromark-util-types'
import {fromCode} from '../base/characters'
import {isText, joinAll, text, type Tree} from '../base/tree'
import {masked} from '../constructs/masked'
import type {Rule} from '../readers/hooks'

const wideStops = '、。〈-】〔-〛！-／：-？［-］｛-､“”‘’…'

const stop = new RegExp(`[${wideStops}]`)
/** After a slash or a sign, CJK is a part of the address. */
const glued = /(?<=[A-Za-z\d)])(?=[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af])/
const beforeStop = new RegExp(`(?=[${wideStops}])|${glued.source}`)

/** To a stock bare address, what ends it looks like a space. */
const stopAtWidePunctuation = (autolink: Construct): Construct =>
  masked(autolink, (context) => (code) => {
    if (code === null || code < 256) return code
    const char = fromCode(code)
    return stop.test(char) || glued.test(fromCode(context.previous) + char) ? 32 : code
  })

/**
 * GFM finds further addresses in the tree's text, and those run to the end of their text node.
 * So the text is cut at the punctuation for that search, and joined again after it.
 */
function stopTransformAtWidePunctuation(transform: Transform): Transform {
  return (tree) => {
    rewrite(tree, (nodes) =>
      nodes.flatMap((node) =>
        isText(node) && /:\/\/|www\./i.test(node.value)
          ? node.value.split(beforeStop).map(text)
          : node
      )
    )
    const result: Root = transform(tree) ?? tree
    rewrite(result, joinAll)
    return result
  }
}

function rewrite(node: Tree, change: (children: Tree[]) => Tree[]): void {
  if (!node.children) return
  node.children = change(node.children)
  for (const child of node.children) rewrite(child, change)
}

export const cjkUrls: Rule = {
  addressEnd: wideStops,
  changes: {wwwAutolink: stopAtWidePunctuation, protocolAutolink: stopAtWidePunctuation},
  changesTransform: stopTransformAtWidePunctuation
}
