import type {Element, Parents} from 'hast'

export type AllowElement = (
  element: Readonly<Element>,
  index: number,
  parent: Readonly<Parents> | undefined
) => boolean | null | undefined

interface Options {
  allowElement?: AllowElement | null
  skipHtml?: boolean | null
  unwrapDisallowed?: boolean | null
}

/** The dialect reads these two as containers wherever it reads the app's own tags. */
function isHtmlContainer({data}: Element): boolean {
  const node = data?.mdast as {type: string; name: string} | undefined
  return !!node?.type.endsWith('Tag') && /^(details|summary)$/i.test(node.name)
}

/** A rehype plugin for `allowElement` and `skipHtml`. */
export function filter({allowElement, skipHtml, unwrapDisallowed}: Options) {
  return function visit(parent: Parents): undefined {
    parent.children = parent.children.flatMap((child, index) => {
      if ((child.type as string) === 'raw' && skipHtml) return []
      if (child.type !== 'element') return child
      const allowed = !allowElement || allowElement(child, index, parent)
      visit(child)
      if (skipHtml && isHtmlContainer(child)) return child.children
      return allowed ? child : unwrapDisallowed ? child.children : []
    })
  }
}
