// One word between double underscores is a name, unless it is a word that people stress.
//
//   Add an empty __init__.py
//                ^
import type {Rule} from '../readers/hooks'
import {literal} from '../readers/span'

const name = /^__([a-z][a-z\d_]*[a-z\d]|[A-Z][A-Z\d_]*[A-Z\d])__(?!\w)/
const stressed =
  /^(?:always|and|any|bold|but|every|important|is|must|never|no|note?|now|only|or|really|strong|text|this|underlined?|very|warning|word|yes|you)$/i

export const dunderNames: Rule = {
  span: {
    starts: '_',
    before: /\W$/,
    scope: /^_(?:_\w{0,40})?/,
    read(text) {
      const [all, word = ''] = name.exec(text) ?? []
      return all && !stressed.test(word) ? literal(all.length) : undefined
    },
    shows: (text) =>
      /^__(?:[a-z]|[A-Z]{2}|[A-Z]$)/.test(text) && !name.test(text) ? 'nothing' : undefined
  }
}
