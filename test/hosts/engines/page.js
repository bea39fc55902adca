// Runs in the page: the adapters' harness with React, and the plugins.
import {bio} from '@dripmark/plugins/bio'
import {chart} from '@dripmark/plugins/chart'
import {controls} from '@dripmark/plugins/controls'
import {fade} from '@dripmark/plugins/fade'
import {katex} from '@dripmark/plugins/katex'
import {mermaid} from '@dripmark/plugins/mermaid'
import {preview} from '@dripmark/plugins/preview'
import {shiki} from '@dripmark/plugins/shiki'
import {smiles} from '@dripmark/plugins/smiles'
import * as harness from '../../browser/harness/page.js'
import * as react from '../../browser/harness/react.jsx'
import * as thread from '../../browser/harness/thread.js'
import {faintest} from '../../support/contrast.js'

const problems = []
addEventListener('error', ({message}) => problems.push(message))
addEventListener('unhandledrejection', ({reason}) => problems.push(String(reason)))
const onError = (error) => problems.push(String(error))

const t = harness.start({...harness, ...thread, ...react})

async function until(read) {
  for (const end = Date.now() + 60_000; !read(); await t.frame()) {
    if (Date.now() > end) throw new Error(`Never true: ${read}\n${problems}`)
  }
  return read()
}

/** Streams a message with every plugin, and waits until they have drawn. */
async function show(text, size) {
  const plugins = [katex, shiki, mermaid, chart, smiles, bio, preview, controls, fade].map((make) =>
    make()
  )
  const message = await t.message('source', {plugins, onError})
  await message.write(text, size)
  await message.end()
  const waiting =
    '.math-pending, :is(.dripmark-drawing, .dripmark-plot, .dripmark-molecules):empty, ' +
    'code.language-python:not(:has([data-token])), [data-fading]'
  await until(() => !message.root.querySelector(waiting))
  return message.root
}

function nameOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.ariaHidden === 'true') return ''
  return node.ariaLabel ?? [...node.childNodes].map(nameOf).join('')
}

/** A button by its accessible name. */
const button = (name) =>
  until(() => [...document.querySelectorAll('button')].find((button) => nameOf(button) === name))

export default {...t, problems, until, show, button, faintest}
