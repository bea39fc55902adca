import type {Transform} from 'mdast-util-from-markdown'
import type {Construct, Extension} from 'micromark-util-types'
import {asClass} from '../base/characters'
import {startsOf} from '../base/wait'
import {recorded} from '../constructs/attempts'
import {withEntities} from '../constructs/entities'
import type {Syntax} from '../constructs/syntax'
import {mapConstructs} from '../constructs/tools'
import type {Hooks} from '../readers/hooks'
import {InlineTags} from '../readers/inline-tags'
import {createCompiler, type Compile} from '../upstream/compiler'
import {combine, type Constructs} from '../upstream/micromark'
import {kindOf} from '../upstream/names'
import type {Grammar} from './options'
import {blockPrefixesOf, quickGrammar, type QuickGrammar} from './quick'
import {extensionsFor, hooksFor} from './syntax'

/** What the engine needs to know of a grammar. It never changes, so streams can share one. */
export interface Language {
  grammar: Grammar
  gfm: boolean
  hooks: Hooks
  syntax: Syntax
  /** For most text; for text that may hold a bare address, which is tried on every word; for the end. */
  constructs: {plain: Constructs; withAddresses: Constructs; atEnd: Constructs}
  compile: Compile
  transforms: readonly Transform[]
  /** Which of the stock blocks that a rule can drop are there. */
  htmlBlocks: boolean
  mathFences: boolean
  inlineTags: InlineTags
  /** Finds what keeps text from being appended as it is. */
  special: RegExp
  /** Finds that too, and what else keeps a chunk from being written past the machine. */
  notProse: RegExp
  countMarkers: (text: string) => number
  /** Finds what ends a bare address. */
  addressEnd: RegExp
  quick: QuickGrammar | undefined
  /** The characters that start a container tag. */
  tagStarts: string
  /** The characters that start users' containers and blocks, and the texts that start the latter. */
  containerTriggers: string
  blockTriggers: string
  blockPrefixes: string[]
  textTriggers: string
  /** Users' extensions may change any block, so that none can be built without micromark. */
  opaque: boolean
}

const languages = new WeakMap<Grammar, Language>()

export function languageFor(grammar: Grammar): Language {
  let language = languages.get(grammar)
  if (!language) languages.set(grammar, (language = createLanguage(grammar)))
  return language
}

function createLanguage(grammar: Grammar): Language {
  const {extensions} = grammar
  const hooks = hooksFor(grammar)
  const all = withEntities(extensionsFor(grammar, hooks))
  const foreign = new Set(extensions.flatMap(({text}) => Object.values(text ?? {}).flat()))
  const combined = combine(all.extensions)

  const constructs = (addresses: boolean, atEnd = false) =>
    mapConstructs(combined, (construct, hook): Construct | undefined => {
      const kind = kindOf(construct.name)
      if (foreign.has(construct)) return recorded(construct, true)
      if (kind === 'lastSpan') return atEnd ? construct : undefined
      if (!addresses && (kind === 'address' || kind === 'email')) return undefined
      const matters = hook === 'text' && kind !== 'email' && kind !== 'lineEnding'
      return matters || hook === 'contentInitial' ? recorded(construct, false) : construct
    }) as Constructs

  const codes = (hook: keyof Extension) =>
    extensions.flatMap((extension) => Object.keys(extension[hook] ?? {}).map(Number))
  const triggers = (hook: keyof Extension) => String.fromCharCode(...codes(hook))
  // What starts a span: in CommonMark, in GFM, by a rule and by a user's extension.
  const ofRules = startsOf([...hooks.span, ...hooks.formula])
  const starts = `*_\`<&[]\\${grammar.gfm ? '~$' : ''}${ofRules}${triggers('text')}`
  const markers = asClass(starts)
  const runs = new RegExp(`[@${markers}]+`, 'g')

  // Whitespace has codes up to 32, and the key `null` (any character) is not a number.
  const anywhere = (['document', 'flow', 'text'] as const).some((hook) =>
    codes(hook).some((code) => !(code > 32))
  )
  const everyBlock = (['flowInitial', 'contentInitial', 'disable'] as const).some(
    (hook) => codes(hook).length > 0
  )
  const opaque = anywhere || everyBlock || changesBlocks(grammar)

  return {
    grammar,
    gfm: grammar.gfm,
    syntax: all,
    constructs: {
      withAddresses: constructs(true),
      plain: constructs(false),
      atEnd: constructs(true, true)
    },
    hooks,
    compile: createCompiler(all.mdastExtensions),
    transforms: all.mdastExtensions.flatMap((extension) => extension.transforms ?? []),
    htmlBlocks: !hooks.drops.includes('htmlFlow'),
    mathFences: grammar.gfm && !hooks.drops.includes('mathFlow'),
    inlineTags: new InlineTags(hooks),
    special: new RegExp(`[\\0${markers}]|[ \\t][\\n\\r]|[\\n\\r][ \\t]`),
    notProse: new RegExp(`[\\0-\\x1f!@|\\ud800-\\udbff${markers}]`),
    addressEnd: new RegExp(`[ \\t\\n\\r${hooks.addressEnd.join('')}]`),
    containerTriggers: triggers('document'),
    blockPrefixes: blockPrefixesOf(grammar),
    blockTriggers: triggers('flow'),
    textTriggers: triggers('text'),
    quick: opaque ? undefined : quickGrammar(grammar, hooks, markers),
    tagStarts: startsOf(hooks.container),
    countMarkers: (text) => text.length - text.replace(runs, '').length,
    opaque
  }
}

/** Whether a user's mdast extension sees the whole tree, or handles a token of a built-in block. */
function changesBlocks(grammar: Grammar): boolean {
  const blockToken =
    /^(?:data|line|paragraph|content|atx|setext|thematic|code[FI]|htmlFlow|mathFlow|definition|blockQuote|list|table|gfmFootnoteDefinition|chat)/
  return grammar.mdastExtensions.flat().some((extension) => {
    const {enter, exit, canContainEols, transforms, ...hooks} = extension
    const tokens = Object.keys({...enter, ...exit})
    return (
      !!transforms?.length ||
      Object.keys(hooks).length > 0 ||
      tokens.some((token) => blockToken.test(token))
    )
  })
}
