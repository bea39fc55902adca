import type {PlacedPart} from '@dripmark/server/client'

export type Tool = Extract<PlacedPart, {type: 'tool'}>

/** The words of a tool's card. Each adapter has a component that shows them. */
export const wordsOf = ({name, state, input = '', output}: Tool) => ({
  name,
  input: typeof input === 'string' ? input : Object.values(input ?? {}).join(', '),
  result: state === 'called' ? 'Running…' : typeof output === 'string' ? output : 'Done'
})
