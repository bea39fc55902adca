import {DripmarkError} from '@dripmark/core/diffs'
import {isRecord} from '../shared/options'

export interface CitationSource {
  /** What a marker calls it: `1` for `[1]`, `'6:2'` for `【6:2†source】`, or `'turn0search1'`. */
  id?: string | number
  url?: string | null
  title?: string | null
  /** A passage from the source, for its card. */
  snippet?: string | null
  /** Where in the text a mark goes, in UTF-16 units. For citations that have no marker. */
  end?: number
  /** The last words before `end`. They settle its place in a list or a table. */
  quote?: string
}

/** Parts of other types are skipped, so all of a connection's may be given. */
export type Sources = readonly (CitationSource & {type?: string})[]

export interface Entry {
  id: string
  url: string
  title: string
  snippet: string
  end?: number
  quote: string
}

const string = (value: unknown) => (typeof value === 'string' ? value : '')

/** The app's own objects. */
export function listSources(given: Sources | (() => Sources)): Record<string, unknown>[] {
  const list: unknown = (typeof given === 'function' ? given() : given) ?? []
  if (!Array.isArray(list) || !list.every(isRecord)) {
    const message = 'citations(): `sources` must be an array of objects such as {id, url, title}.'
    throw new DripmarkError('invalid-option', message)
  }
  return list.filter(({type}) => !/^(tool|file|usage|data)$/.test(string(type)))
}

/** A plain copy, which tells of a change even if the app's object is changed in place. */
export const toEntry = ({id, url, title, snippet, end, quote}: Record<string, unknown>): Entry => ({
  id: typeof id === 'number' ? `${id}` : string(id),
  url: string(url),
  title: string(title),
  // A card has room for a few lines, and every mark has a card.
  snippet: string(snippet)
    .slice(0, 300)
    .replace(/[\ud800-\udbff]$/, ''),
  end: typeof end === 'number' ? end : undefined,
  quote: string(quote)
})

export interface Source {
  /** What its marks show. */
  number: string
  url: string
  title: string
  snippet: string
  /** Of the first entry that names it. */
  index: number
}

export interface Position {
  end: number
  quote: string
  source: Source
}

const isNumber = (id: string) => /^\d+$/.test(id)

/** A message's sources, by every name that a marker may use. */
export class Catalogue {
  readonly positions: Position[] = []
  private readonly byId = new Map<string, Source>()
  private readonly byNumber = new Map<string, Source>()
  private readonly byTitle = new Map<string, Source>()
  private readonly numbered: boolean

  constructor(entries: readonly Entry[]) {
    const taken = new Set(entries.map(({id}) => id).filter(isNumber))
    this.numbered = taken.size > 0
    let count = 0
    const nextNumber = () => {
      do count++
      while (taken.has(`${count}`))
      return `${count}`
    }
    for (const [index, {id, url, title, snippet, end, quote}] of entries.entries()) {
      const known = this.byId.get(id || url)
      const source = known ?? {number: isNumber(id) ? id : nextNumber(), url, title, snippet, index}
      source.url ||= url
      source.title ||= title
      source.snippet ||= snippet
      if (id || url) this.byId.set(id || url, source)
      this.byNumber.set(source.number, source)
      if (title && !this.byTitle.has(title)) this.byTitle.set(title, source)
      if (end) this.positions.push({end, quote, source})
    }
  }

  /** Where no id is a number, `[1]` is the first source. */
  named(name: string): Source | undefined {
    return this.byId.get(name) ?? (this.numbered ? undefined : this.byNumber.get(name))
  }

  showing(number: string): Source | undefined {
    return this.byNumber.get(number)
  }

  titled(title: string): Source | undefined {
    return this.byTitle.get(title)
  }
}
