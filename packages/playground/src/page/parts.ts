// What the model does beside writing, in the bundled answer that searches and cites.
import type {PlacedPart} from '@dripmark/server/client'

const search = {type: 'tool', id: 'call-1', name: 'search_web'} as const

const sources = [
  {id: '1', url: 'https://en.wikipedia.org/wiki/Tide', title: 'Tide'},
  {
    id: '2',
    url: 'https://oceanservice.noaa.gov/facts/springtide.html',
    title: 'What are spring and neap tides?'
  },
  {id: '3', url: 'https://en.wikipedia.org/wiki/Bay_of_Fundy', title: 'Bay of Fundy'}
] as const

export function partsOf(name: string, text: string): PlacedPart[] {
  if (name !== 'research') return []
  const after = (words: string) => text.indexOf(words) + words.length
  const offset = after('figures first.\n\n')
  // The third source has no marker in the text: it comes with a position.
  const quote = 'about **16 metres**.'
  const end = after(quote)
  return [
    {...search, state: 'called', input: {query: 'spring and neap tides'}, offset},
    {...search, state: 'done', output: `${sources.length} sources`, offset},
    ...sources.map((source) => ({type: 'citation' as const, ...source, offset})),
    {type: 'citation', ...sources[2], end, quote, offset: end}
  ]
}
