// Markdown as plain text: whole, or a sentence at a time.
export type {PlainOptions} from './options'
export {sentences} from './sentences'
export {toText} from './to-text'
