// The default theme only sorts tokens into kinds, and the stylesheet colours those. So one pass
// serves light, dark and high contrast.
import type {Properties} from 'hast'
import type {ThemeRegistration} from 'shiki/core'

const scopes = {
  plain: 'meta.template.expression, meta.embedded, keyword.operator, variable.parameter',
  comment: 'comment, punctuation.definition.comment, markup.quote',
  keyword:
    'keyword, storage, keyword.operator.word, keyword.operator.new, keyword.operator.expression, ' +
    'keyword.operator.logical.python, punctuation.definition.template-expression, markup.deleted',
  string: 'string, markup.inserted, markup.inline.raw',
  constant:
    'constant, support.constant, support.variable, variable.language, markup.heading, ' +
    'support.type.property-name, entity.other.attribute-name, entity.name.tag.yaml',
  function: 'entity.name.function, entity.name.command, support.function, meta.diff.range',
  type: 'entity.name, support.type, support.class, entity.other.inherited-class'
}

const kinds = Object.keys(scopes)

export const kindTheme: ThemeRegistration = {
  name: 'dripmark',
  fg: '#000000',
  bg: '#ffffff',
  settings: Object.values(scopes).map((list, index) => ({
    scope: list.split(', '),
    settings: {foreground: `#00000${index}`}
  }))
}

export const kindOf = (color = '') => (/^#00000[1-9]$/.test(color) ? kinds[+color[6]!] : undefined)

function channelsOf(color: string): number[] | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) return
  const digits = color.length < 7 ? color.replace(/\w/g, '$&$&') : color
  return digits.match(/\w\w/g)!.map((pair) => parseInt(pair, 16))
}

/**
 * A token in two of Shiki's themes. `light-dark()` knows only `color-scheme`, which many dark pages
 * do not set, so the stylesheet picks by the text's colour: it sets `--_dark` to 0 or 1.
 */
export function themed(light: string, dark: string): Properties {
  const style = `color:light-dark(${light},${dark})`
  const [from, to] = [channelsOf(light), channelsOf(dark)]
  if (!from || !to) return {style}
  const pick = (index: number) => {
    const [start, end] = [from[index] ?? 255, to[index] ?? 255]
    return `(${start} + ${end - start}*var(--_dark))`
  }
  const alpha = from.length + to.length > 6 ? `/calc(${pick(3)}/255)` : ''
  const rgb = [0, 1, 2].map((index) => `calc${pick(index)}`).join(' ')
  return {dataThemed: '', style: `--_rgb:${rgb}${alpha};${style}`}
}
