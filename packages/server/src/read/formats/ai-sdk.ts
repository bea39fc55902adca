import {fields, list, string, type Fields} from '../../json'
import type {Format} from '../answer'
import {Lanes} from '../lanes'
import {isCutOff, stopFor} from '../reasons'
import {readExtra, Sources} from './ai-sdk-parts'

const types =
  /^(start(-step)?|step-start|finish|abort|(text|reasoning)-(start|delta)|reasoning|source(-url|-document)?|file|message-metadata|(data|tool-input|tool-output)-.+)$/

/**
 * The UI message stream of Vercel's AI SDK, and its `fullStream`, also that of version 4. An app can
 * merge several model calls into one, each with its own `finish`, or write one with none.
 */
export const aiSdk: Format = {
  endSignal: 'a finish event',
  detect: ({type}) => types.test(string(type)),
  open(answer) {
    const lanes = {text: new Lanes(answer, 'text'), reasoning: new Lanes(answer, 'reasoning')}
    const endLanes = () => [lanes.reasoning, lanes.text].forEach((lane) => lane.endAll())
    const share = () => void (lanes.text.shared = lanes.reasoning.shared = true)
    answer.beforeEnd = endLanes
    const sources = new Sources(answer)
    // How many of each are open. Merged streams overlap.
    let streams = 0
    let steps = 0
    let stepHasText = false
    /** Version 4 goes on in mid-word when it asks again after the token limit. */
    let continues = false
    /** Why one of the streams that overlap was cut off. The others' good ends do not undo that. */
    let cutOff = ''
    let unclosed = false
    /** The open texts that are a summary of the conversation, which is for the model alone. */
    const summaries = new Set<unknown>()

    function finish(reason: string): void {
      streams = Math.max(0, streams - 1)
      if (isCutOff(reason)) cutOff ||= reason
      stopFor(answer, reason)
      if (cutOff) answer.stop(cutOff, true)
      // A step that is still open is that of a stream which was merged without its `start`.
      if (streams > 0 || (steps > 0 && lanes.text.shared && reason !== 'abort')) return share()
      steps = 0
      endLanes()
      answer.boundary()
      answer.whole = true
    }

    function read(payload: Fields): void {
      const {type, id} = payload
      const text = string(payload.delta ?? payload.text ?? payload.textDelta)
      if (type === 'text-start' && isSummary(payload)) return void summaries.add(id)
      if (type === 'text-start') summaries.delete(id)
      if (summaries.has(id) && (type === 'text-delta' || type === 'text-end')) return
      switch (type) {
        case 'start':
          if (streams++ === 0) cutOff = ''
          answer.whole = false
          return
        case 'start-step':
        case 'step-start':
          stepHasText = answer.whole = false
          if (steps++ > 0) share()
          else if (!continues) answer.boundary()
          return
        case 'finish-step':
        case 'step-finish':
          continues = payload.isContinued === true
          // A provider whose connection ends early closes no text, and gives no reason.
          if (steps === 1 && lanes.text.busy && type === 'finish-step') unclosed = true
          steps = Math.max(0, steps - 1)
          return steps === 0 ? endLanes() : undefined
        case 'text-start':
          // In a step, Anthropic's cited blocks follow each other in mid-sentence. OpenAI's items do not.
          unclosed = answer.whole = false
          return void lanes.text.start(id, steps !== 1 || isItem(payload))
        case 'reasoning-start':
          answer.whole = false
          return void lanes.reasoning.start(id, true)
        case 'text-delta':
          stepHasText ||= text !== ''
          return lanes.text.add(id, text)
        case 'reasoning-delta':
        case 'reasoning':
          return lanes.reasoning.add(id, text)
        case 'text-end':
          return lanes.text.end(id, () => sources.cite(payload))
        case 'source':
        case 'source-url':
        case 'source-document':
          return sources.list(payload)
        case 'reasoning-end':
          if (!lanes.text.busy) answer.boundary('text')
          return lanes.reasoning.end(id)
        case 'reset-step':
          if (!stepHasText) return
          return answer.fail('The stream withdrew text that was already passed on (reset-step).')
        case 'abort':
          return finish('abort')
        case 'finish': {
          const usage = fields(payload.totalUsage ?? payload.usage)
          answer.usage(
            usage.inputTokens ?? usage.promptTokens,
            usage.outputTokens ?? usage.completionTokens
          )
          answer.startTurn()
          // The SDK calls Anthropic's `pause_turn` "stop". Only `fullStream` has the provider's word.
          const [reason, raw] = [string(payload.finishReason), string(payload.rawFinishReason)]
          if (unclosed && (reason === 'other' || reason === 'unknown')) cutOff ||= reason
          return finish(isCutOff(raw) && !isCutOff(reason) ? raw : reason)
        }
        default:
          return readExtra(answer, payload)
      }
    }

    return (payload) => {
      read(payload)
      answer.atRest = steps === 0 && !lanes.text.busy && !lanes.reasoning.busy
    }
  }
}

const metadataOf = ({providerMetadata}: Fields) => list(Object.values(fields(providerMetadata)))
const isItem = (payload: Fields) => metadataOf(payload).some(({itemId}) => itemId)
const isSummary = (payload: Fields) => metadataOf(payload).some(({type}) => type === 'compaction')
