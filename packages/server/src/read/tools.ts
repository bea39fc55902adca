import {parseJson, string} from '../json'
import type {Answer} from './answer'

/** Follows tool calls, whose arguments most formats stream as pieces of JSON. */
export class Tools {
  /** A call has no result, and no text has followed it. The app may be running the tool. */
  awaited = false
  /** Calls whose arguments are still coming, by the format's key for them. */
  private readonly drafts = new Map<
    unknown,
    {id: string; name: string; json: string; input: unknown}
  >()
  /** The names of the calls that have no result yet, by id. */
  private readonly running = new Map<string, string>()
  /** The ids of calls that the provider runs. Their results may come in a later request. */
  private readonly hosted = new Set<unknown>()
  private count = 0

  constructor(private readonly answer: Answer) {}

  /** `input` counts if no pieces follow. Some hosts repeat the id and the name with each piece. */
  begin(key: unknown, id: unknown, name: unknown, input: unknown = {}): void {
    const draft = this.drafts.get(key)
    if (draft && (!id || id === draft.id)) return void (draft.name ||= string(name))
    if (draft) this.complete(key)
    this.answer.boundary()
    this.drafts.set(key, {id: string(id), name: string(name), json: '', input})
  }

  append(key: unknown, piece: unknown): void {
    const draft = this.drafts.get(key)
    if (!draft || !piece || !this.answer.wants('tool')) return
    if (typeof piece === 'string') draft.json += piece
    else draft.input = piece
  }

  /** The arguments of one call are whole, or without a key those of all. */
  complete(key?: unknown): void {
    for (const [found, {id, name, json, input}] of this.drafts) {
      if (key !== undefined && key !== found) continue
      this.drafts.delete(found)
      this.announce(id, name, json ? parseArguments(json) : input)
    }
  }

  /** Returns the id, which is made up if the provider gives none. */
  call(id: unknown, name: unknown, input: unknown): string {
    this.answer.boundary()
    return this.announce(string(id), string(name), input)
  }

  /** Without an id, it is the result of the oldest call that has the name. */
  result(
    given: unknown,
    result: {name?: unknown; input?: unknown; output?: unknown; failed?: boolean}
  ): void {
    const {input, output, failed} = result
    const oldest = () => [...this.running].find(([, name]) => name === result.name)?.[0]
    const id = string(given) || oldest() || this.newId()
    const name = this.running.get(id) ?? string(result.name)
    this.running.delete(id)
    this.hosted.delete(id)
    this.awaited &&= this.running.size > 0
    this.answer.boundary()
    this.answer.put({
      type: 'tool',
      id,
      name,
      state: 'done',
      input,
      output,
      failed: failed || undefined
    })
  }

  /** The call has begun, and has no result yet. */
  isOpen(id: unknown): boolean {
    return (
      this.running.has(string(id)) || [...this.drafts.values()].some((draft) => draft.id === id)
    )
  }

  /** Notes that the provider runs this call, and not the app. */
  host(id: unknown): void {
    this.hosted.add(id)
  }

  /** The model goes on in a new request, so the app's tools have run, though the stream has no results. */
  settle(): void {
    for (const id of [...this.running.keys()]) if (!this.hosted.has(id)) this.result(id, {})
  }

  /** The model has finished, so the provider's tools have run, unless they wait for one of the app's. */
  settleHosted(): void {
    const ids = [...this.running.keys()]
    if (ids.every((id) => this.hosted.has(id))) for (const id of ids) this.result(id, {})
  }

  private announce(given: string, name: string, input: unknown): string {
    const id = given || this.newId()
    this.running.set(id, name)
    this.awaited = true
    this.answer.put({type: 'tool', id, name, state: 'called', input})
    return id
  }

  private newId(): string {
    return `call-${++this.count}`
  }
}

/** Arguments that are not JSON stay as the model wrote them. */
export const parseArguments = (value: unknown): unknown =>
  typeof value === 'string' ? (parseJson(value) ?? value) : value
