import type {PluginView} from '@dripmark/render'
import type {Nodes} from 'mdast'

/** ChatGPT's citations, which would be spelled out. */
const hiddenMarker = /\ue200(?:file)?cite\ue202[^\ue200\ue201]*\ue201|[\ue203\ue204\ue206]/g

/** What to say for a node. Code and reasoning are only named: they are long, and read on demand. */
export function speechOf(node: Nodes, label: PluginView['label']): string {
  const all = (separator: string) =>
    ('children' in node ? node.children : [])
      .map((child) => speechOf(child, label))
      .filter(Boolean)
      .join(separator)

  switch (node.type) {
    case 'code':
      return [label('codeBlock', 'Code block'), node.lang].filter(Boolean).join(', ')
    case 'containerTag':
      return (node.data && 'reasoning' in node.data) || /^think(ing)?$/i.test(node.name)
        ? label('reasoning', 'Reasoning')
        : all('\n')
    case 'text':
      return node.value.replace(hiddenMarker, '')
    case 'image':
    case 'imageReference':
      return node.alt ?? ''
    case 'break':
      return '\n'
    case 'tableRow':
      return all(', ')
    case 'table':
    case 'list':
    case 'listItem':
    case 'blockquote':
    case 'footnoteDefinition':
      return all('\n')
    default:
      return 'value' in node ? node.value : all('')
  }
}
