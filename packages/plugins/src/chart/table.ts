import type {PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {h} from '../shared/hast'
import type {Spec} from './spec'

/** The numbers behind a chart, for readers who cannot see it or who want them exactly. */
export function dataTable(
  {type, labels, categories, series}: Spec,
  label: PluginContext['label']
): Element {
  const scatter = type === 'scatter'
  const head = scatter
    ? [label('series', 'Series'), 'x', 'y']
    : [label('category', 'Category'), ...series.map(({name}) => name)]
  const rows = scatter
    ? series.flatMap(({name, values, positions}) =>
        values.map((value, index) => [
          name,
          categories?.[positions[index]!] ?? positions[index],
          value
        ])
      )
    : labels.map((name, index) => [name, ...series.map(({values}) => values[index])])

  const header = (value: unknown, scope: string) =>
    value ? h('th', {scope}, [value as string]) : h('td', {})
  const row = ([name, ...values]: (typeof rows)[number]) =>
    h('tr', {}, [header(name, 'row'), ...values.map((value) => h('td', {}, [`${value ?? ''}`]))])
  return h('details', {}, [
    h('summary', {dataControl: ''}, [label('viewData', 'View data')]),
    h('table', {tabIndex: 0}, [
      h('thead', {}, [
        h(
          'tr',
          {},
          head.map((name) => header(name, 'col'))
        )
      ]),
      h('tbody', {}, rows.map(row))
    ])
  ])
}
