// The names of stock constructs, which are no part of micromark's documented interface.

/** Those of micromark itself can only be disabled; those of extensions can be left out. */
export const coreNames = [
  'attention',
  'blockQuote',
  'characterReference',
  'codeFenced',
  'definition',
  'htmlFlow',
  'htmlText',
  'labelEnd',
  'list',
  'setextUnderline'
] as const

export type StockName =
  | (typeof coreNames)[number]
  | 'mathFlow'
  | 'mathText'
  | 'protocolAutolink'
  | 'strikethrough'
  | 'table'
  | 'wwwAutolink'

const kinds = {
  'chat:labelEnd': 'labelEnd',
  chatLastSpan: 'lastSpan',
  chatMathText: 'math',
  chatSpan: 'span',
  codeText: 'code',
  emailAutolink: 'email',
  labelEnd: 'labelEnd',
  labelStartImage: 'labelStart',
  labelStartLink: 'labelStart',
  lineEnding: 'lineEnding',
  mathText: 'math',
  protocolAutolink: 'address',
  strikethrough: 'strikethrough',
  wwwAutolink: 'address'
} as const

export type Kind = (typeof kinds)[keyof typeof kinds] | 'other'

/** What a construct in text is to the engine. */
export const kindOf = (name = ''): Kind =>
  Object.hasOwn(kinds, name) ? kinds[name as keyof typeof kinds] : 'other'
