// A bare address ends at the punctuation of other scripts, and at a CJK word that is glued on.
//
//   见 https://example.com/a，然后
//                           ^
import type {Root} from 'mdast'
import type {Transform} from 'mdast-util-from-markdown'
import type {Construct} from 'micromark-util-types'
import {fromCode} from '../base/characters'
import {isText, joinAll, text, type Fields, type Tree} from '../base/tree'
import {masked} from '../constructs/masked'
import type {Rule} from '../readers/hooks'

const wideStops = '、。〈-】〔-〛！-／：-？［-］｛-､“”‘’…«»—―।॥،؛؟۔'

const stop = new RegExp(`[${wideStops}]`)
/** After a slash or a sign, CJK is a part of the address. So is a quote in a query, as in `?q="a`. */
const glued = /(?<=[A-Za-z\d)])(?=[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af])|(?<=[\w/])(?=")/
const beforeStop = new RegExp(`(?=[${wideStops}])|${glued.source}`)

/** To a stock bare address, what ends it looks like a space. */
const stopAtWidePunctuation = (autolink: Construct): Construct =>
  masked(autolink, (context) => (code) => {
    if (code === null || (code < 128 && code !== 34)) return code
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
    rewrite(result, (nodes) => joinAll(nodes.flatMap(unlinkRemote)))
    return result
  }
}

/** `git@example.com:team/tool.git` is a remote, and nobody's mail. */
function unlinkRemote(node: Tree, index: number, nodes: Tree[]): Tree | Tree[] {
  const {url, children = []} = node as Fields
  const isMail = url && url === `mailto:${children[0]?.value}`
  return isMail && /^:[\w~/]/.test(nodes[index + 1]?.value ?? '') ? children : node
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
