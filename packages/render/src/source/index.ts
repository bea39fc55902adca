// For adapters: the two ways from text to a source. Unlike `./view`, this pulls in the parser.
export {createReader, type Chunks, type MarkdownStream, type ReaderOptions} from './reader'
export {createTextSource, type TextOptions} from './text-source'
