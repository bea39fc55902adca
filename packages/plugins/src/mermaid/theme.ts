import type {MermaidConfig} from 'mermaid'
import {isDark, palettes} from '../shared/theme'

/** What Mermaid's dark theme draws in grey straight on the page. */
const onPage = [
  ...['textColor', 'lineColor', 'arrowheadColor', 'defaultLinkColor', 'titleColor'],
  ...['signalColor', 'signalTextColor', 'loopTextColor', 'transitionColor', 'relationColor'],
  ...['pieTitleTextColor', 'pieLegendTextColor', 'taskTextOutsideColor']
]

/** The dark theme's own slices start with black. */
const slices = Array.from({length: 12}, (_, index): [string, string] => [
  `pie${index + 1}`,
  [...palettes.dark, ...palettes.light][index]!
])

/** Mermaid's options for the colours and the font around `element`. */
export function themeOf(element: HTMLElement): MermaidConfig {
  const dark = isDark(element)
  const style = getComputedStyle(element)
  // With no theme of ours, light text may be in a coloured bubble, where grey is too faint.
  const brightened = dark && !element.closest('[data-dripmark-theme]') ? onPage : []
  return {
    theme: dark ? 'dark' : 'default',
    fontFamily: style.fontFamily,
    // Or else an edge strikes its own label through.
    themeCSS: '.edgeLabel rect {opacity: 1; fill-opacity: 1}',
    themeVariables: {
      edgeLabelBackground: dark ? '#3d4551' : '#e9ecf1',
      ...(dark && {pieOpacity: '1', ...Object.fromEntries(slices)}),
      ...Object.fromEntries(brightened.map((name) => [name, '#fafafa']))
    }
  }
}
