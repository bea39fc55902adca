// The same few answers in each provider's wire format, written from the SDKs' types.
// Each wire has `text(pieces, reason)` for a whole reply, `half` for the start of one and `error`
// for what breaks it off. `tool` is a list of replies: two, if the app runs the tool.
export * from './anthropic.js'
export * from './bedrock.js'
export * from './interactions.js'
export * from './openai.js'
export * from './others.js'
export * from './shared.js'
