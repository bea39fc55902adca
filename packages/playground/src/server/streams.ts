import type {ServerResponse} from 'node:http'
import {latex} from '@dripmark/plugins/latex'
import {smiles} from '@dripmark/plugins/smiles'
import {toSseResponse} from '@dripmark/server'
import type {PlacedPart} from '@dripmark/server/client'
import {writeResponse} from '@dripmark/server/node'
import {fedEvent, syntaxPlugins, type Grammar, type PlaybackChange} from '../api'
import {HttpError} from './http'
import {Model} from './model'

type Body = Record<string, unknown>

const whole = (most: number) => ({
  valid: (value: unknown) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most,
  use: `a whole number from 1 to ${most}`
})
const flag = {valid: (value: unknown) => typeof value === 'boolean', use: 'true or false'}
const rules = {speed: whole(1_000_000), chunkSize: whole(100_000), paused: flag, step: flag}

function readPlayback(body: Body): PlaybackChange {
  const change: Body = {}
  for (const [name, {valid, use}] of Object.entries(rules)) {
    if (body[name] === undefined) continue
    if (!valid(body[name])) throw new HttpError(400, `\`${name}\` must be ${use}.`)
    change[name] = body[name]
  }
  return change
}

/** The server package checks the other fields. */
function readParts({parts = []}: Body): PlacedPart[] {
  if (Array.isArray(parts) && parts.every((part?: Body) => Number.isInteger(part?.offset))) {
    return parts as PlacedPart[]
  }
  throw new HttpError(400, '`parts` must be an array of objects with a whole `offset`.')
}

function readSyntax({syntax = []}: Body) {
  const names = syntaxPlugins.filter((name) => Array.isArray(syntax) && syntax.includes(name))
  if (!Array.isArray(syntax) || names.length !== syntax.length) {
    throw new HttpError(400, `\`syntax\` must be an array of ${syntaxPlugins.join(' and ')}.`)
  }
  const all = names.map((name) => ({latex, smiles})[name]().syntax)
  return {
    extensions: all.flatMap((it) => it?.extensions ?? []),
    mdastExtensions: all.flatMap((it) => it?.mdastExtensions ?? [])
  }
}

/** The answers that are being sent, by the id that their page gave them. */
export class Streams {
  private readonly live = new Map<string, Model>()

  async send(id: string, body: Body, response: ServerResponse): Promise<void> {
    if (typeof body.text !== 'string') throw new HttpError(400, '`text` must be a string.')
    if (this.live.has(id)) throw new HttpError(409, `The stream ${id} is running already.`)
    const model = new Model(body.text, readParts(body))
    model.change(readPlayback(body))

    // The engine checks its own options. Clients skip events that they do not know, and the
    // server's are written whole, so ours can go between them.
    const {dialect, pending} = body as Grammar
    const report = (end: number) => response.write(`event: ${fedEvent}\ndata: ${end}\n\n`)
    const events = toSseResponse((signal) => model.write(signal, report), {
      dialect,
      pending,
      ...readSyntax(body)
    })

    this.live.set(id, model)
    try {
      await writeResponse(events, response)
    } finally {
      this.live.delete(id)
    }
  }

  /** Whether the stream still runs. It may end while a change is on its way, which is no error. */
  change(id: string, body: Body): boolean {
    const change = readPlayback(body)
    this.live.get(id)?.change(change)
    return this.live.has(id)
  }
}
