// Stands in for a model: it plays the sample answer that the question names, or else the tour.
import {readdirSync, readFileSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'

const samples = new URL('../../samples/', import.meta.url)

export async function* answer(/** @type {string} */ question) {
  const name = readdirSync(samples).find((file) => question.includes(file.replace('.md', '')))
  const text = readFileSync(new URL(name ?? 'tour.md', samples), 'utf8')
  for (let at = 0; at < text.length; at += 12) {
    yield text.slice(at, at + 12)
    await setTimeout(15)
  }
}
