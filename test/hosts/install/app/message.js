import {katex} from '@dripmark/plugins/katex'
import {mermaid} from '@dripmark/plugins/mermaid'
import {shiki} from '@dripmark/plugins/shiki'
import {chart} from '@dripmark/plugins/chart'
import {smiles} from '@dripmark/plugins/smiles'
import '@dripmark/plugins/style.css'

export const text = 'Tom &amp; Jerry know $x^2$ and **half a wor'

// Only KaTeX is installed. The others are optional, so their absence must not fail the build.
export const plugins = [katex(), shiki(), mermaid(), chart(), smiles()]
