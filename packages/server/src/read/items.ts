import {string, type Fields} from '../json'
import type {Answer} from './answer'
import {parseArguments} from './tools'

/** The fields that say which item this is, and not what the tool was given or found. */
const envelope =
  /^(type|id|call_id|name|status|caller|created_by|execution|signature|is_error|error|output|outputs|result|results)$/

/**
 * Reads the tool items of OpenAI's Responses and the tool steps of Gemini's Interactions. Providers
 * add new kinds all the time, so an item is judged by its shape and not by a list of types.
 */
export class Items {
  /** Calls that were announced before their input was known. */
  private readonly early = new Set<unknown>()

  constructor(protected readonly answer: Answer) {}

  /** The provider's own tools can take long, and say what they did only at their end. */
  added(item: Fields): void {
    this.answer.boundary()
    if (!string(item.type).endsWith('_call') || isAnsweredLater(item)) return
    this.early.add(item.id)
    this.answer.tools.call(item.id, nameOf(item), undefined)
  }

  done(item: Fields): void {
    if (isResult(item)) return this.result(item)
    if (!isCall(item)) return
    const announced = this.early.delete(item.id)
    if (item.status === 'incomplete' && !announced) return
    const input = inputOf(item)
    if (!announced) this.call(item, input)
    const isImage = item.type === 'image_generation_call'
    const output = isImage ? (item.error ?? undefined) : outputOf(item)
    if (!announced && isAnsweredLater(item) && output === undefined) return
    this.answer.tools.result(announced ? item.id : idOf(item), {
      input,
      output,
      failed: hasFailed(item)
    })
    if (!isImage) return
    const format = string(item.output_format) || 'png'
    this.answer.file(`image/${format === 'svg' ? 'svg+xml' : format}`, {base64: item.result})
  }

  /** For an item that is known to be a call, and whose result is another item. */
  call(item: Fields, input = inputOf(item)): void {
    const id = this.answer.tools.call(idOf(item), nameOf(item), input ?? {})
    // A program waits for the app's functions, so its result may come in a later response.
    if (item.type === 'program' || item.execution === 'server') this.answer.tools.host(id)
  }

  private result(item: Fields): void {
    const output = outputOf(item) ?? item.tools ?? restOf(item)
    this.answer.tools.result(item.call_id, {name: nameOf(item), output, failed: hasFailed(item)})
  }
}

export const idOf = (item: Fields): unknown => item.call_id || item.id

export const isCall = (item: Fields): boolean =>
  !isResult(item) &&
  (string(item.type).endsWith('_call') || !!item.call_id || (!!item.name && 'arguments' in item))

export const isResult = (item: Fields): boolean =>
  /_(output|result)$/.test(string(item.type)) &&
  ('call_id' in item || outputOf(item) !== undefined || 'execution' in item)

/** Its result is an item of its own, or is for the app to give. */
const isAnsweredLater = (item: Fields) =>
  !!item.call_id || !!item.execution || !string(item.type).endsWith('_call')

const nameOf = (item: Fields) =>
  item.name ?? string(item.type).replace(/(_call)?(_output|_result)?$/, '')

const hasFailed = (item: Fields) => item.status === 'failed' || !!item.error || !!item.is_error

const inputOf = (item: Fields): unknown =>
  parseArguments(item.arguments) ??
  item.input ??
  item.action ??
  item.actions ??
  item.operation ??
  item.code ??
  item.queries ??
  restOf(item)

const outputOf = (item: Fields): unknown =>
  item.output ?? item.outputs ?? item.results ?? item.result ?? item.error ?? undefined

function restOf(item: Fields): Fields | undefined {
  const rest = Object.entries(item).filter(([key, value]) => !envelope.test(key) && value != null)
  return rest.length > 0 ? Object.fromEntries(rest) : undefined
}
