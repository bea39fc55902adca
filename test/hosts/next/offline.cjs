// Preloaded into Next.js. The example must work with no network, and `next dev` would look up its
// own latest version.
const {fetch} = globalThis
globalThis.fetch = async (input, init) => {
  const {protocol, hostname} = new URL(input.url ?? input)
  if (protocol === 'data:' || ['127.0.0.1', 'localhost'].includes(hostname))
    return fetch(input, init)
  throw new TypeError(`The test is offline, and does not fetch from ${hostname}.`)
}
