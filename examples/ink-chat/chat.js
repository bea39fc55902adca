import {createLines} from '@dripmark/terminal'
import {Box, render, Static, Text, useInput, useStdout} from 'ink'
import {createElement as h, useEffect, useRef, useState} from 'react'
import {answer} from './model.js'

/** Ink clears the scrollback if what it redraws fills the screen, so the prompt keeps some rows. */
const reservedRows = 4

/** The box is wide enough that Ink never wraps a line, and code can be copied. */
const Row = (/** @type {{line: string}} */ {line}) =>
  h(Box, {width: 2 * line.length + 1, flexShrink: 0}, h(Text, null, line || ' '))

function Chat() {
  const {stdout} = useStdout()
  const [history, setHistory] = useState(/** @type {string[]} */ ([]))
  const [live, setLive] = useState(/** @type {readonly string[] | undefined} */ (undefined))
  const [draft, setDraft] = useState('')
  const message = useRef(/** @type {import('@dripmark/terminal').Lines | undefined} */ (undefined))
  const size = () => ({width: stdout.columns, height: Math.max(1, stdout.rows - reservedRows)})

  function ask(/** @type {string} */ question) {
    setDraft('')
    setHistory((lines) => [...lines, `> ${question}`, ''])
    setLive([])
    const lines = (message.current = createLines(answer(question), size()))
    lines.subscribe((settled) => {
      const added = lines.done ? [...settled, ''] : settled
      if (added.length > 0) setHistory((before) => [...before, ...added])
      setLive(lines.done ? undefined : lines.live)
    })
  }

  useEffect(() => {
    const resize = () => message.current?.resize(size())
    stdout.on('resize', resize)
    return () => {
      stdout.off('resize', resize)
      message.current?.destroy()
    }
  }, [stdout])

  useInput((input, key) => {
    if (key.escape) message.current?.destroy()
    else if (key.backspace || key.delete) setDraft(draft.slice(0, -1))
    else if (!key.return) setDraft((text) => text + input)
    else if (draft && !live) ask(draft)
  })

  // Ink drops an addition to `Static` that is one empty line, so such lines wait for the next.
  const end = history.findLastIndex(Boolean) + 1
  const children = (/** @type {unknown} */ line, /** @type {number} */ key) =>
    h(Row, {key, line: String(line)})
  return h(
    Box,
    {flexDirection: 'column'},
    h(Static, {items: history.slice(0, end), children}),
    [...history.slice(end), ...(live ?? [])].map((line, key) => h(Text, {key}, line || ' ')),
    h(
      Box,
      {borderStyle: 'round', borderDimColor: true, paddingX: 1},
      h(Text, {wrap: 'truncate-start'}, `> ${draft}`),
      h(Text, {dimColor: true, wrap: 'truncate'}, live ? ' Esc stops' : draft ? '' : 'Ask anything')
    )
  )
}

render(h(Chat))
