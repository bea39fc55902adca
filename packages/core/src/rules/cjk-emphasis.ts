// CJK has no spaces, so a marker counts there even if punctuation is on its inner side.
//
//   这是**「重点」**的意思
//       ^
import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import {gfmStrikethroughCjkFriendly} from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import type {Rule, RuleOptions} from '../constructs/hooks'

export const cjkEmphasis = ({chat}: RuleOptions): Rule => ({
  drops: ['strikethrough'],
  extensions: [
    cjkFriendlyExtension(),
    gfmStrikethroughCjkFriendly({singleTilde: !chat.literalTilde})
  ]
})
