import type {Answer} from './answer'

// One list for all formats, since gateways and frameworks pass on their providers' reasons.
const words = (list: string) => new Set(list.trim().split(/\s+/))
const cutOff = words(`
  length max_tokens max_output_tokens max_messages model_length model_context_window_exceeded
  context_exceeded budget_exceeded too_many_tool_calls

  content_filter content_filtered guardrail_intervened refusal safety recitation sensitive blocklist
  prohibited_content spii language model_armor escalation pup_limited_disabled
  image_safety image_prohibited_content image_recitation image_other no_image

  abort aborted cancelled interrupt interrupted steered incomplete in_progress queued
  timeout server_timeout reasoning_deadline_exceeded
  pause_turn compaction continuation requires_continuation

  malformed_function_call malformed_model_output malformed_tool_use malformed_response
  unexpected_tool_call missing_thought_signature schema_enforcement_failed`)
const failures = words('error failed network_error insufficient_system_resource')

const plain = (reason: string) => reason.toLowerCase().replaceAll('-', '_')

/** Gemini's `OTHER` is a fault. The AI SDK's `other` is any reason that it has no word for. */
export const isCutOff = (reason: string): boolean => reason === 'OTHER' || cutOff.has(plain(reason))

/** Notes why the model stopped. A reason that means failure ends the answer, with the `message`. */
export function stopFor(answer: Answer, reason: string, message = ''): void {
  answer.stop(reason || null, isCutOff(reason))
  if (message || failures.has(plain(reason))) {
    answer.fail(message || `The provider stopped with the reason "${reason}".`)
  } else if (!isCutOff(reason)) answer.tools.complete()
}
