// Draws a chart once more, as SVG. It loads when a chart is first enlarged or saved.
import type {Chart, ChartConfiguration, Plugin} from 'chart.js'
import {Context} from 'svgcanvas'

const [width, height] = [760, 440]

class Recorder extends Context {
  /** A canvas skips an arc with no angle, which is what a pie's slice has at its centre. */
  override arc(...values: Parameters<CanvasPath['arc']>) {
    if (!values.some(Number.isNaN)) super.arc(...values)
  }
}

/** A line with `segment` is drawn point by point, and not as a `Path2D`, which cannot be read. */
const pointByPoint: Plugin = {
  id: 'point-by-point',
  beforeDatasetDraw(_, {meta: {dataset: line}}) {
    if (line) line.options = {...line.options, segment: {}}
  }
}

/** `shown` is the chart in the page. What the reader has hidden there stays hidden. */
export async function toSvg(shown: Chart, config: ChartConfiguration, title?: string) {
  const {Chart, BasicPlatform} = await import('chart.js')
  const context = new Recorder({width, height})
  const canvas = {width, height, getContext: () => context} as unknown as HTMLCanvasElement
  Object.assign(context, {canvas})
  const {color, font} = config.options!.plugins!.legend!.labels!
  config.data.datasets.forEach((dataset, index) => {
    dataset.hidden = !shown.isDatasetVisible(index)
  })
  const chart = new Chart(canvas, {
    ...config,
    platform: BasicPlatform,
    plugins: [pointByPoint],
    options: {
      ...config.options,
      responsive: false,
      devicePixelRatio: 1,
      layout: {padding: 16},
      plugins: {
        ...config.options!.plugins,
        title: {display: !!title, text: title, color, font: {...font, size: 15}}
      }
    }
  })
  config.data.labels?.forEach((_, index) => {
    if (!shown.getDataVisibility(index)) chart.toggleDataVisibility(index)
  })
  chart.update()
  const svg = context.getSvg().cloneNode(true) as SVGSVGElement
  chart.destroy()
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`)
  svg.setAttribute('role', 'img')
  svg.setAttribute('aria-label', shown.canvas.getAttribute('aria-label')!)
  return svg
}
