import type {ChartConfiguration} from 'chart.js'
import {vectors} from '../shared/figure'
import {peer, requireVersion} from '../shared/peer'
import {isDark, onThemeChange, palettes, resolveColors} from '../shared/theme'
import type {Canvas} from '../shared/widget'
import type {Spec} from './spec'

const load = peer('chart.js', async () => {
  const Chart = (await import('chart.js/auto')).default
  requireVersion('chart.js', '4.4', Chart.version)
  return Chart
})

const shapes = ['circle', 'rect', 'triangle', 'rectRot'] as const

const shorten = (label: string) => (label.length > 40 ? `${label.slice(0, 39)}…` : label)

export async function draw(spec: Spec, name: string, {element, signal}: Canvas) {
  const Chart = await load()
  if (signal.aborted) return
  const canvas = element.appendChild(document.createElement('canvas'))
  canvas.setAttribute('role', 'img')
  canvas.setAttribute('aria-label', name)
  const chart = new Chart(canvas, configure(spec, element))
  signal.addEventListener('abort', () => chart.destroy())
  vectors.set(element, async () =>
    (await import('./vector')).toSvg(chart, configure(spec, element), spec.title)
  )
  onThemeChange(element, signal, () => {
    const {data, options = {}} = configure(spec, element)
    // In place, so that a series which the reader has hidden stays hidden.
    data.datasets.forEach((dataset, index) => Object.assign(chart.data.datasets[index]!, dataset))
    chart.options = options
    chart.update()
  })
}

function configure(spec: Spec, element: HTMLElement): ChartConfiguration {
  const {type, stacked, categories} = spec
  const palette = palettes[isDark(element) ? 'dark' : 'light']
  const [color, grid, ...colors] = resolveColors(element, [
    'currentColor',
    'color-mix(in srgb, currentColor 18%, transparent)',
    ...palette.map((color, index) => `var(--dripmark-series-${index + 1}, ${color})`)
  ])
  const tint = (index: number, percent: number) => {
    // Past the palette, its colours come again, paler.
    const share = percent * 0.6 ** (Math.floor(index / colors.length) % 3)
    return `color-mix(in srgb, ${colors[index % colors.length]} ${share}%, transparent)`
  }
  const font = {family: getComputedStyle(element).fontFamily}
  const filled = type === 'area' || type === 'radar'

  const datasets = spec.series.map(({name, values, positions}, index) => {
    const solid = tint(index, 100)
    const slices = type === 'pie' && values.map((_, slice) => tint(slice, 100))
    const backgroundColor = slices || (filled ? tint(index, 25) : solid)
    const borderColor = slices ? grid : solid
    return {
      label: shorten(name),
      data: type === 'scatter' ? values.map((y, at) => ({x: positions[at]!, y})) : values,
      backgroundColor,
      borderColor,
      // Chart.js cannot derive these from `color-mix`.
      hoverBackgroundColor: backgroundColor,
      hoverBorderColor: borderColor,
      borderWidth: type === 'bar' ? 0 : slices ? 1 : 2,
      fill: filled && (type === 'area' && stacked && index > 0 ? '-1' : 'origin'),
      pointStyle: shapes[index % shapes.length],
      pointRadius: type !== 'scatter' && values.length > 60 ? 0 : 3,
      maxBarThickness: 64
    }
  })

  const axis = {ticks: {color, font}, grid: {color: grid}, border: {color: grid}}
  const scales = {
    x: {
      ...axis,
      stacked: stacked && type === 'bar',
      grid: {color: grid, display: type === 'scatter'},
      ...(categories && {type: 'category' as const, labels: categories.map(shorten), offset: true})
    },
    y: {...axis, stacked: stacked && type !== 'scatter', beginAtZero: type === 'bar' || filled}
  }
  const r = {
    ...axis,
    beginAtZero: true,
    ticks: {color, font: {...font, size: 10}, showLabelBackdrop: false, maxTicksLimit: 4, z: 1},
    angleLines: {color: grid},
    pointLabels: {color, font: {...font, size: 12}}
  }
  const labels = {color, font, usePointStyle: true, boxHeight: 8}
  return {
    type: type === 'area' ? 'line' : type,
    data: {labels: spec.labels.map(shorten), datasets},
    options: {
      animation: false,
      maintainAspectRatio: false,
      scales: type === 'pie' ? {} : type === 'radar' ? {r} : scales,
      plugins: {legend: {display: spec.legend, position: 'bottom', labels}}
    }
  }
}
