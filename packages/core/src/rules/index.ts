import type {Rule, RuleOptions} from '../constructs/hooks'
import {backslashMath} from './backslash-math'
import {callouts} from './callouts'
import {cjkEmphasis} from './cjk-emphasis'
import {cjkUrls} from './cjk-urls'
import {containerTags} from './container-tags'
import {displayMath} from './display-math'
import {dollarMath} from './dollar-math'
import {inlineTags} from './inline-tags'
import {literalHtml} from './literal-html'
import {literalTilde} from './literal-tilde'
import {loneNumbers} from './lone-numbers'
import {mathEnvironments} from './math-environments'
import {mathInTables} from './math-in-tables'
import {nestedFences} from './nested-fences'

/** The switches, apart from the rules so that the public types name no rule's insides. */
// prettier-ignore
export const departures = [
  'dollarMath', 'displayMath', 'backslashMath', 'mathEnvironments', 'mathInTables', 'cjkEmphasis',
  'literalTilde', 'cjkUrls', 'nestedFences', 'loneNumbers', 'containerTags', 'inlineTags',
  'literalHtml', 'callouts'
] as const

type Rules = Record<(typeof departures)[number], Rule | ((options: RuleOptions) => Rule)>

/** The rules of the `chat` dialect. Where two could answer, the first decides. */
export const rules: Rules = {
  dollarMath,
  displayMath,
  backslashMath,
  mathEnvironments,
  mathInTables,
  cjkEmphasis,
  literalTilde,
  cjkUrls,
  nestedFences,
  loneNumbers,
  containerTags,
  inlineTags,
  literalHtml,
  callouts
}
