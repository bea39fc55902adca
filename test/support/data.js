// The corpus (real answers, spec examples, provider streams) is not ours to redistribute, so it is
// read in place from `../shared/data`, or from the folder in DRIPMARK_DATA.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

const folder =
  process.env.DRIPMARK_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url))

/** For `describe.skipIf(!hasData)`. */
export const hasData = existsSync(join(folder, 'answers.jsonl'))

if (!hasData) {
  const message = `The test corpus is not in ${folder}. Set DRIPMARK_DATA to its folder.`
  if (process.env.CI === 'true') throw new Error(message)
  console.warn(`${message} The tests that need it are skipped.`)
}

export const dataPath = (name) => join(folder, name)

export const readJson = (name) => JSON.parse(readFileSync(dataPath(name), 'utf8'))

export const readAnswers = (name = 'answers.jsonl') =>
  readFileSync(dataPath(name), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
