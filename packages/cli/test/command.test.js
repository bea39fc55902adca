import {existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {applyDiffs, parse} from '@dripmark/core'
import {toHtml} from '@dripmark/render'
import {connect} from '@dripmark/server/client'
import {afterAll, describe, expect, test} from 'vitest'
import {run, soon, start} from './run.js'

const text = '# Café 😀\n\nSee [this][x] and[^n].\nNow ~~a~~.\n\n[^n]: A note.\n\n[x]: /y "Z"\n'
const html = (input, options) => toHtml(input, {idPrefix: 'dm-', ...options}) + '\n'
const ok = (stdout) => ({status: 0, stdout, stderr: ''})
const event = (content, reason) =>
  `data: ${JSON.stringify({choices: [{delta: {content}, finish_reason: reason}]})}\n\n`

const folder = mkdtempSync(join(tmpdir(), 'dripmark-'))
afterAll(() => rmSync(folder, {recursive: true}))

describe('formats', () => {
  test('HTML from a file in UTF-16, with late definitions', async () => {
    const file = join(folder, 'an answer.md')
    writeFileSync(file, '\ufeff' + text.replaceAll('\n', '\r\n'), 'utf16le')
    const result = await run([file])
    expect(result).toEqual(ok(html(text)))
    expect(result.stdout).toMatch(/<a href="\/y" title="Z"[^]*A note/)
  })

  test('diffs, one a line', async () => {
    const {stdout} = await run(['--format', 'diffs', '-'], text)
    const diffs = stdout.split(/\n(?!$)/).map((line) => JSON.parse(line))
    expect(applyDiffs([], diffs)).toEqual(parse(text))
  })

  test('mdast, in a dialect', async () => {
    const {stdout} = await run(['--format=mdast', '--dialect', 'commonmark'], text)
    const children = parse(text, {dialect: 'commonmark'}).map(({node}) => node)
    expect(JSON.parse(stdout)).toEqual({type: 'root', children})
  })

  test.each(['diffs', 'blocks', 'text'])('SSE with %s reads back', async (mode) => {
    const {stdout} = await run(['--format', 'sse', '--mode', mode], text)
    expect(await run(['--from', 'sse'], stdout)).toEqual(ok(html(text)))
    if (mode !== 'diffs') return
    const connection = connect(new Response(stdout))
    await connection.finished
    expect(connection.blocks).toEqual(parse(text))
  })

  test('--include passes parts on, and nothing else does', async () => {
    const input = 'data: {"choices":[],"usage":{"prompt_tokens":3}}\n\n' + event('Hi', 'stop')
    const parts = async (...args) => {
      const {stdout} = await run(['--from', 'sse', '--format', 'sse', ...args], input)
      const connection = connect(new Response(stdout))
      await connection.finished
      return connection.parts
    }
    expect(await parts()).toEqual([])
    expect(await parts('--include', 'tool,usage')).toEqual([
      {type: 'usage', input: 3, output: 0, offset: 2}
    ])
  })

  test.each([
    [['--starts-in-reasoning'], 'Hm.\n</think>\n\nHi', {startsInReasoning: true}],
    [['--reasoning-tags', 'a:b, pad'], '<pad>\nHm.\n</pad>\n\nHi', {reasoningTags: ['pad']}]
  ])('%j folds the reasoning', async (flags, input, options) => {
    const result = await run(flags, input)
    expect(result).toEqual(ok(html(input, options)))
    expect(result.stdout).toMatch(/^<details[^]*Hm\.[^]*<\/details>\s*<p[^>]*>Hi/)
    const {stdout} = await run([...flags, '--from=sse', '--format=sse'], event(input, 'stop'))
    expect(await run(['--from', 'sse'], stdout)).toEqual(result)
  })

  test('remote images and line breaks are options', async () => {
    const input = 'a\nb ![c](https://example.com/d.png)'
    expect((await run([], input)).stdout).toMatch(/^(?![^]*<img)[^]*<br>/)
    expect((await run(['--allow-images', '--no-breaks'], input)).stdout).toMatch(/a\nb <img/)
  })

  test('no input gives no output', async () => {
    expect(await run([])).toEqual(ok(''))
  })
})

describe('as input arrives', () => {
  test('a block is written when it commits, or when its definition does', async () => {
    const command = start([])
    command.child.stdin.write('One.\n\nSee [x].\n\nThree.\n\nFour ')
    await soon(() => expect(command.stdout).toBe(html('One.')))
    command.child.stdin.write('\n\n[x]: /y\n\nFive.\n\nSix ')
    await soon(() => expect(command.stdout).toMatch(/<a href="\/y"[^]*Five/))
  })

  test("a provider's stream ends at its end signal", async () => {
    const command = start(['--from', 'sse'])
    command.child.stdin.write(event('One.\n\nTw') + event('o '))
    await soon(() => expect(command.stdout).toBe(html('One.')))
    command.child.stdin.write(event('', 'stop') + 'data: [DONE]\n\n')
    expect(await command.exited).toEqual(ok(html('One.\n\nTwo')))
  })

  test('a reader that leaves ends the command quietly', async () => {
    const command = start([])
    command.child.stdout.destroy()
    command.child.stdin.write('A paragraph.\n\n'.repeat(1000))
    expect(await command.exited).toEqual(ok(''))
  })

  test('a long output is written to its end', async () => {
    const long = `${'word '.repeat(100)}\n\n`.repeat(1000)
    expect(await run([], long)).toEqual(ok(html(long)))
  })
})

describe('failures', () => {
  test.each([
    [['--colour'], 2, 'There is no option --colour.'],
    [['--format'], 2, '--format needs a value.'],
    [['--format', 'pdf'], 2, '--format cannot be "pdf". Use html, diffs, mdast, sse, ansi, text.'],
    [['--no-breaks=1'], 2, '--no-breaks takes no value.'],
    [['--format', 'sse', '--include', 'tool'], 2, '--include needs --from sse.'],
    [
      ['--from', 'sse', '--format', 'sse', '--include', 'tools'],
      2,
      'cannot hold "tools". Use some of'
    ],
    [['--reasoning-tags', '<pad>'], 2, '--reasoning-tags cannot hold "<pad>".'],
    [['--starts-in-reasoning', '--dialect', 'gfm'], 2, 'needs --dialect chat.'],
    [['--width', '40'], 2, '--width needs --format ansi.'],
    [['--format=ansi', '--width', '4x'], 2, '--width cannot be "4x".'],
    [['--reasoning', 'show'], 2, '--reasoning needs --format ansi or text.'],
    [['--mode', 'text'], 2, '--mode needs --format sse.'],
    [['--encoding', 'ebcdic'], 2, '--encoding cannot be "ebcdic".'],
    [['a.md', 'b.md'], 2, 'Give one file'],
    [['--format', 'sse', join(folder, 'none.md')], 1, 'none.md: there is no such file.'],
    [[folder], 1, 'it is a directory.']
  ])('%j', async (args, status, message) => {
    expect(await run(args)).toEqual({status, stdout: '', stderr: expect.stringContaining(message)})
  })

  test.each([
    ['bad bytes', [], Buffer.from('Hi\n\n\xe9!', 'latin1'), 1, /not valid UTF-8 on line 3/],
    ['an error', ['--from', 'sse'], event('Hi') + 'data: {"error":"Gone"}\n\n', 1, /: Gone\n$/],
    ['an early end', ['--from', 'sse'], event('Hi'), 1, /interrupted/],
    ['a token limit', ['--from', 'sse'], event('Hi', 'length'), 0, /cut off \(length\)/]
  ])('%s keeps the text so far', async (_, args, input, status, message) => {
    const stderr = expect.stringMatching(message)
    expect(await run(args, input)).toEqual({status, stdout: html('Hi'), stderr})
  })

  test('an error page in plain words is no answer', async () => {
    const stderr = expect.stringMatching(/Unknown stream format.*404 page not found/)
    expect(await run(['--from', 'sse'], '404 page not found\n')).toEqual({
      status: 1,
      stdout: '',
      stderr
    })
  })

  test('past a limit, the rest is text', async () => {
    const {status, stdout, stderr} = await run([], '> '.repeat(500) + 'deep\n\nlast')
    expect(status).toBe(1)
    expect(stdout).toMatch(/deep[^]*last/)
    expect(stderr).toMatch(/maxDepth/)
  })

  test.skipIf(!existsSync('/dev/full'))('a full disk', async () => {
    const {exited} = start(['--help'], {stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe']})
    expect(await exited).toMatchObject({status: 1, stderr: expect.stringMatching(/write.*ENOSPC/)})
  })
})

test('--help names the options that the manual does, and --version the version', async () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
  const flags = (text) => new Set(text.match(/--[a-z][a-z-]+/g))
  expect(flags((await run(['-h'])).stdout)).toEqual(flags(read('../../../docs/cli.md')))
  expect(await run(['--version'])).toEqual(ok(JSON.parse(read('../package.json')).version + '\n'))
})
