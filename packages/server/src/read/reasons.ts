import type {Answer} from './answer'

// One list for all formats, since gateways and frameworks pass on their providers' reasons.
const words = (list: string) => new Set(list.split(/\s+/))
const cutOff = words(`length max_tokens max_output_tokens model_length model_context_window_exceeded
  content_filter content_filtered guardrail_intervened refusal safety recitation sensitive blocklist
  prohibited_content spii abort aborted cancelled interrupt interrupted pause_turn timeout incomplete
  malformed_function_call malformed_model_output malformed_tool_use`)
const failures = words('error network_error insufficient_system_resource')

const plain = (reason: string) => reason.toLowerCase().replaceAll('-', '_')

export const isCutOff = (reason: string): boolean => cutOff.has(plain(reason))

/** Notes why the model stopped. A reason that means failure ends the answer, with the `message`. */
export function stopFor(answer: Answer, reason: string, message = ''): void {
  answer.stop(reason || null, isCutOff(reason))
  if (message || failures.has(plain(reason))) {
    answer.fail(message || `The provider stopped with the reason "${reason}".`)
  } else if (!isCutOff(reason)) answer.tools.complete()
}
