// Reasoning, `<details>` and the user's `tags` hold markdown of their own.
//
//   <think>
//   ^
//   - First, check the **units**.
//   </think>
import type {Rule, RuleOptions} from '../readers/hooks'
import {namedTags} from '../readers/tags'

const reasoning = ['think', 'thinking']

export function containerTags({tags}: RuleOptions): Rule {
  const names = [...reasoning, 'details', 'summary', ...tags.map((name) => name.toLowerCase())]
  return {container: namedTags(names, reasoning)}
}
