import {errorText} from '../../http-error'
import {fields, list, number, string, type Fields} from '../../json'
import type {Answer, Format} from '../answer'
import {isCall, isResult, Items} from '../items'
import {stopFor} from '../reasons'

/** Gemini's Interactions API. An answer is a row of steps: thoughts, output, calls and results. */
export const geminiInteractions: Format = {
  endSignal: 'interaction.completed',
  detect: ({event_type}) => /^(interaction|step)\./.test(string(event_type)),
  open(answer) {
    const items = new Items(answer)
    /** The open steps by their index, each with what its deltas have added. */
    const steps = new Map<unknown, {step: Fields; json: string}>()
    /** The kind of text that a token limit stopped. The SDK asks again, and it goes on in mid-word. */
    let resumed: string | undefined
    let lastKind = ''

    function start(index: unknown, step: Fields): void {
      steps.set(index, {step, json: ''})
      lastKind = string(step.type)
      if (lastKind === resumed) answer.join(lastKind === 'thought' ? 'reasoning' : 'text')
      else answer.boundary()
      resumed = undefined
      if (step.type === 'thought') {
        for (const {text} of list(step.summary)) answer.add('reasoning', text)
      } else if (step.type === 'model_output') {
        answer.citations.anchor()
        for (const content of list(step.content)) readContent(answer, content)
        if (step.error) answer.fail(errorText(step.error))
      }
    }

    function extend(index: unknown, delta: Fields): void {
      const open = steps.get(index)
      if (open?.step.type === 'user_input') return
      if (delta.type === 'thought_summary') answer.add('reasoning', fields(delta.content).text)
      else if (!open || open.step.type === 'model_output') readContent(answer, delta)
      else if (delta.type === 'arguments_delta') open.json += string(delta.arguments)
      else open.step = {...open.step, ...delta, type: open.step.type}
    }

    function stop(index: unknown): void {
      const {step = {}, json} = steps.get(index) ?? {}
      steps.delete(index)
      if (isResult(step)) items.done(step)
      else if (isCall(step)) items.call(json ? {...step, arguments: json} : step)
    }

    function finish(status: string, usage: Fields): void {
      const output = number(usage.total_output_tokens) + number(usage.total_thought_tokens)
      answer.usage(usage.total_input_tokens, output || undefined)
      stopFor(answer, status)
      if (status !== 'requires_continuation' || !answer.ofObjects) return answer.endTurn()
      resumed = lastKind
      answer.atRest = true
    }

    return (payload) => {
      const interaction = fields(payload.interaction)
      switch (payload.event_type) {
        case 'interaction.created':
          answer.atRest = false
          if (!resumed) answer.tools.settle()
          return answer.startTurn()
        case 'step.start':
          return start(payload.index, fields(payload.step))
        case 'step.delta':
          return extend(payload.index, fields(payload.delta))
        case 'step.stop':
          return stop(payload.index)
        case 'interaction.cancelled':
          return finish('cancelled', fields(payload.usage))
        case 'interaction.completed':
          return finish(string(interaction.status), fields(interaction.usage))
      }
    }
  }
}

function readContent(answer: Answer, content: Fields): void {
  if (content.type === 'text') answer.add('text', content.text)
  else if (content.data || content.uri) {
    answer.file(content.mime_type, {url: content.uri, base64: content.data})
  }
  for (const note of list(content.annotations)) {
    if (!string(note.type).endsWith('citation')) continue
    answer.citations.cite(
      {url: note.url ?? note.document_uri, title: note.title ?? note.name ?? note.file_name},
      {start: note.start_index, end: note.end_index, unit: 'bytes'}
    )
  }
}
