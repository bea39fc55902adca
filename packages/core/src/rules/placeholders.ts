// Angle brackets around a colon make a link only if what they hold is an address.
//
//   /post/<int:id>
//         ^
import type {Rule} from '../readers/hooks'
import {literal} from '../readers/span'

const schemes =
  /^<(?:callto|data|doi|file|geo|ircs?|magnet|mailto|news|sips?|skype|sms|spotify|tel|urn|xmpp):/i

export const placeholders: Rule = {
  span: {
    starts: '<',
    scope: /^<(?:[A-Za-z][\w+.-]{0,31}(?::[^\s\0<>/@]{0,64})?)?/,
    read: (text) => (/:.*>$/.test(text) && !schemes.test(text) ? literal(text.length) : undefined)
  }
}
