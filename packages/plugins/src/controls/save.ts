import {defuseFile} from './sheet'

/** Resolves to whether the text is on the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    // Pages on plain HTTP and many WebViews have only the older way.
    const onCopy = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text)
      event.preventDefault()
      event.stopPropagation()
    }
    window.addEventListener('copy', onCopy, true)
    const copied = document.execCommand('copy')
    window.removeEventListener('copy', onCopy, true)
    return copied
  }
}

const renamed =
  'javascript:js typescript:ts python:py ruby:rb rust:rs csharp:cs c#:cs c++:cpp kotlin:kt ' +
  'golang:go bash:sh shell:sh zsh:sh powershell:ps1 markdown:md perl:pl haskell:hs julia:jl ' +
  'elixir:ex latex:tex mermaid:mmd chart:json smiles:smi bio:fasta matlab:m'
const kept =
  'js jsx ts tsx py rb rs cs c h cpp kt go sh md java swift php r sql html css scss json yaml yml ' +
  'toml xml csv tsv lua dart scala vue svelte diff ini tex nix graphql zig'
const plain = 'txt mjs cjs mts cts hpp cc mdx less conf cfg env lock gradle proto tf properties'

/** From a fixed list, so that the text cannot name a file that runs on a double click. */
function extensionOf(language: string): string {
  const [name] = language.split(':', 1)
  const pairs = `${renamed} ${kept}`.split(' ').map((pair) => pair.split(':'))
  return pairs.find(([from]) => from === name)?.at(-1) ?? 'txt'
}

/** The last part of the model's path. An ending that is not on the list gets one that is. */
export function fileName(language: string, path = ''): string {
  const base = path.split(/[\\/]/).at(-1)!
  const name = base
    .replace(/[^\p{L}\p{M}\p{N}_.+@ -]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .slice(-100)
  const ending = /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase()
  const listed = `${renamed} ${kept} ${plain}`.split(' ').map((pair) => pair.split(':').at(-1))
  const safe = ending ? listed.includes(ending) : /^(?:Docker|Make|Gem|Proc)file$/.test(name)
  return safe ? name : `${name || 'code'}.${extensionOf(language)}`
}

export function saveFile(name: string, content: string | Blob) {
  const safe = typeof content === 'string' ? defuseFile(name, content) : content
  const url = URL.createObjectURL(new Blob([safe], {type: 'application/octet-stream'}))
  const link = document.createElement('a')
  link.href = url
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(url), 60_000)
}
