import type {ConstructStarts} from '@dripmark/core'
import type {Plugin} from '@dripmark/render'

type Syntax = Required<NonNullable<Plugin['syntax']>>
type Constructs = NonNullable<NonNullable<Syntax['extensions'][number]['text']>[string]>

/** micromark's types, as core has them. */
export type Construct = Exclude<Constructs, unknown[]> & ConstructStarts
export type State = ReturnType<Construct['tokenize']>
export type Code = Parameters<State>[0]
export type TokenType = Parameters<Parameters<Construct['tokenize']>[0]['enter']>[0]

export const endsLine = (code: Code) => code === null || code < -2

/** A tab is one code, and then one more for each further column. */
export const charOf = (code: Code) =>
  code === -2 ? '\t' : code === null || code < 0 ? '' : String.fromCharCode(code)
