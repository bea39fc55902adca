// What every wire says, and how events are framed.
export const plain = ['Hé 😀 ', '**there**']
export const [before, after] = ['One moment.', '```js\nfound()\n```']
export const input = {q: 'sky'}
export const [lead, claim, tail] = ['Hé 😀, ', 'the sky is blue', ', they say.']
export const source = {url: 'https://example.com/sky', title: 'The sky'}
export const json = ['{"q":', '"sky"}']
export const points = {start: [...lead].length, end: [...(lead + claim)].length}

export const data = (event) =>
  `data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`
export const named = (event) => `event: ${event.type}\n${data(event)}`
