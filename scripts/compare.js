// Lists the texts that the working tree's core renders differently from another core.
//
//   node scripts/compare.js <commit>            real answers whose final blocks differ
//   node scripts/compare.js <commit> --frames   … or whose blocks differ after any chunk
//   node scripts/compare.js <commit> --soups N  random texts, after every chunk, each in the next mode
//   node scripts/compare.js --without <rule>    real answers that one chat rule changes
//
// `--show N` prints the blocks that differ for the first N texts. It exits with 1 if any differ.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {isDeepStrictEqual, parseArgs} from 'node:util'
import {build} from 'esbuild'
import {readAnswers} from '../test/support/data.js'
import {cut, seeded} from '../test/support/random.js'
import {soup} from '../test/support/soup.js'
import {root} from './packages.js'

const string = {type: 'string'}
const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {frames: {type: 'boolean'}, soups: string, without: string, show: string}
})
const [commit] = positionals
if (!commit && !values.without) throw new Error('Name a commit, or a rule with --without.')

/** Core as of a commit, on the dependencies that are installed now. */
async function load(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'dripmark-compare-'))
  try {
    if (commit) {
      const archive = ['archive', commit, 'packages/core/src']
      const input = execFileSync('git', archive, {cwd: root, maxBuffer: Infinity})
      execFileSync('tar', ['-x', '-C', folder], {input})
    }
    const outfile = join(folder, 'core.mjs')
    await build({
      entryPoints: [join(commit ? folder : root, 'packages/core/src/index.ts')],
      nodePaths: [join(root, 'packages/core/node_modules'), join(root, 'node_modules')],
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile
    })
    return await import(pathToFileURL(outfile))
  } finally {
    rmSync(folder, {recursive: true})
  }
}

const [before, after] = await Promise.all([load(commit), load()])
const without = values.without ? {chat: {[values.without]: false}} : {}
const modes = ['chat', 'gfm', 'commonmark'].flatMap((dialect) =>
  ['preview', 'hold'].map((pending) => ({dialect, pending, tags: ['side-note']}))
)

/** The first two lists of blocks that differ. */
function difference(chunks, options) {
  const streams = [before.createStream({...options, ...without}), after.createStream(options)]
  for (const chunk of [...chunks, undefined]) {
    const diffs = streams.map((it) => (chunk === undefined ? it.flush() : it.feedChunk(chunk)))
    if (chunks.length === 1 && chunk !== undefined) continue
    // Equal diffs keep equal blocks equal, and are far quicker to compare.
    if (chunks.length > 1 && JSON.stringify(diffs[0]) === JSON.stringify(diffs[1])) continue
    const blocks = streams.map((it) => it.blocks)
    if (!isDeepStrictEqual(...blocks)) return blocks
  }
}

function* texts() {
  for (let seed = 0; seed < Number(values.soups); seed++) {
    const random = seeded(seed)
    const text = soup(random)
    const chunks = cut(text, random(2) ? 1 : () => 1 + random(12))
    yield {id: `soup ${seed}`, text, chunks, modes: [modes[seed % modes.length]]}
  }
  if (values.soups) return
  for (const {id, text} of [...readAnswers(), ...readAnswers('more-answers.jsonl')]) {
    yield values.frames
      ? {id, text, chunks: cut(text, 4), modes}
      : {id, text, chunks: [text], modes: [{}]}
  }
}

/** A line for each block that holds text, with the types of the blocks around it. */
function outline({type, children, value = '', data, ...fields}, path = '') {
  const {hName, hProperties, hChildren, ...noted} = data ?? {}
  const set = Object.entries({...fields, ...noted}).filter(([, it]) => it && it !== true)
  const name = type + set.map(([key, it]) => ` ${key}=${JSON.stringify(it)}`).join('')
  if (/^(?:list|blockquote|table$|container|footnoteDef)/.test(type) && children.length > 0) {
    return children.flatMap((child) => outline(child, `${path}${name} > `))
  }
  const inner = children?.flatMap((child) => outline(child)).join('') ?? value.replaceAll('\n', '⏎')
  return [type === 'text' ? inner : `${path}⟨${name}: ${inner}⟩`]
}

function show(text, lists) {
  const lines = lists.map((blocks) => blocks.flatMap(({node}) => outline(node)))
  for (const [index, own] of lines.entries()) {
    const changed = own.filter((line) => !lines[1 - index].includes(line))
    for (const line of changed.slice(0, 6)) console.log(`  ${'-+'[index]} ${line.slice(0, 300)}`)
  }
  if (values.soups) console.log(`  ${JSON.stringify(text)}`)
}

let [count, differing] = [0, 0]
for (const {id, text, chunks, modes} of texts()) {
  count++
  for (const options of modes) {
    const lists = difference(chunks, options)
    if (!lists) continue
    console.log(id, options.dialect ?? '', options.pending ?? '')
    if (differing++ < Number(values.show)) show(text, lists)
    break
  }
}
console.log(`${differing} of ${count} texts differ`)
process.exitCode = differing > 0 ? 1 : 0
