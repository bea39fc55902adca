import type {Rule, RuleOptions} from '../readers/hooks'
import {backslashMath} from './backslash-math'
import {boxedAnswers} from './boxed-answers'
import {callouts} from './callouts'
import {cjkEmphasis} from './cjk-emphasis'
import {cjkUrls} from './cjk-urls'
import {codeInTables} from './code-in-tables'
import {containerTags} from './container-tags'
import {controlTokens} from './control-tokens'
import {cutOff} from './cut-off'
import {deepBullets} from './deep-bullets'
import {displayMath} from './display-math'
import {dollarMath} from './dollar-math'
import {drawnRules} from './drawn-rules'
import {dunderNames} from './dunder-names'
import {extraCells} from './extra-cells'
import {fenceFiles} from './fence-files'
import {flushBullets} from './flush-bullets'
import {flushFences} from './flush-fences'
import {flushTables} from './flush-tables'
import {gluedFences} from './glued-fences'
import {indentedProse} from './indented-prose'
import {inlineTags} from './inline-tags'
import {itemNumbers} from './item-numbers'
import {labelledLines} from './labelled-lines'
import {literalGreaterThan} from './literal-greater-than'
import {literalHtml} from './literal-html'
import {literalTilde} from './literal-tilde'
import {loneNumbers} from './lone-numbers'
import {looseBold} from './loose-bold'
import {looseDelimiterRows} from './loose-delimiter-rows'
import {mathEnvironments} from './math-environments'
import {mathInTables} from './math-in-tables'
import {nestedFences} from './nested-fences'
import {numbersInterrupt} from './numbers-interrupt'
import {pairedTags} from './paired-tags'
import {pathsInLinks} from './paths-in-links'
import {placeholders} from './placeholders'
import {proseAfterTables} from './prose-after-tables'
import {reasoning} from './reasoning'
import {starsInSums} from './stars-in-sums'
import {strictUnderlines} from './strict-underlines'
import {tightHeadings} from './tight-headings'
import {unfencedCode} from './unfenced-code'
import {unicodeBullets} from './unicode-bullets'
import {windowsPaths} from './windows-paths'

/** The switches, apart from the rules so that the public types name no rule's insides. */
// prettier-ignore
export const departures = [
  'cutOff', 'flushFences', 'flushTables', 'flushBullets', 'unicodeBullets', 'deepBullets',
  'numbersInterrupt', 'itemNumbers', 'literalGreaterThan', 'gluedFences', 'fenceFiles',
  'codeInTables', 'proseAfterTables', 'extraCells', 'looseDelimiterRows', 'strictUnderlines',
  'tightHeadings', 'drawnRules', 'labelledLines', 'starsInSums', 'looseBold', 'dunderNames',
  'windowsPaths', 'placeholders', 'boxedAnswers', 'pathsInLinks', 'pairedTags', 'reasoning',
  'controlTokens',
  'indentedProse', 'dollarMath', 'displayMath', 'backslashMath', 'mathEnvironments',
  'mathInTables', 'cjkEmphasis', 'literalTilde', 'cjkUrls', 'nestedFences', 'loneNumbers',
  'containerTags', 'inlineTags', 'literalHtml', 'callouts', 'unfencedCode'
] as const

type Rules = Record<(typeof departures)[number], Rule | ((options: RuleOptions) => Rule)>

/** The rules of the `chat` dialect. Where two could answer, the first decides. */
// prettier-ignore
export const rules: Rules = {
  cutOff, dollarMath, displayMath, backslashMath, mathEnvironments, mathInTables, cjkEmphasis,
  literalTilde, cjkUrls, nestedFences, loneNumbers, containerTags, inlineTags, literalHtml,
  callouts, flushFences, flushTables, flushBullets, unicodeBullets, deepBullets,
  numbersInterrupt, itemNumbers, literalGreaterThan, gluedFences, fenceFiles, codeInTables,
  proseAfterTables, extraCells, looseDelimiterRows, strictUnderlines, tightHeadings, drawnRules,
  labelledLines, starsInSums, looseBold, dunderNames, windowsPaths, reasoning, placeholders,
  boxedAnswers, pathsInLinks, pairedTags, controlTokens, indentedProse, unfencedCode
}
