// Reasoning, `<details>` and the user's `tags` hold markdown of their own.
//
//   <think>
//   ^
//   - First, check the **units**.
//   </think>
import type {Rule, RuleOptions} from '../constructs/hooks'
import {namedTags} from '../constructs/tags'

const reasoning = ['think', 'thinking']

export function containerTags({tags}: RuleOptions): Rule {
  const names = [...reasoning, 'details', 'summary', ...tags.map((name) => name.toLowerCase())]
  return {container: namedTags(names, reasoning)}
}
