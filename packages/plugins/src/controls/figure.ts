// The buttons of a drawing. What they do loads with the first click.
import type {Element} from 'hast'
import type {Parts} from '../shared/buttons'
import {isNamed} from '../shared/hast'
import type {Frame} from './frame'

export type Kind = 'diagram' | 'chart' | 'preview' | 'other'

/** What a plugin drew for a fence, if it is a drawing. */
export function kindOf(content: Element): Kind | undefined {
  if (isNamed(content, 'chart')) return 'chart'
  const [drawing, source] = isNamed(content, 'figure') ? (content.children as Element[]) : []
  if (!drawing || !source) return
  if (drawing.properties.dataPreview) return 'preview'
  return isNamed(drawing, 'drawing') ? 'diagram' : 'other'
}

const drawingAt = (button: HTMLElement) =>
  button.closest('.dripmark-code')!.querySelector<HTMLElement>('.dripmark-drawing, .dripmark-plot')!

/** The ways to save a drawing. `save` resolves to what went wrong, if anything did. */
function savers(frame: Frame, kind: Kind) {
  const {label} = frame.context
  const texts = {svg: label('saveSvg', 'Save as SVG'), png: label('savePng', 'Save as PNG')}
  return (['svg', 'png'] as const)
    .filter((format) => (kind === 'diagram' || kind === 'chart') && frame.settings.figures[format])
    .map((format) => ({
      format,
      text: texts[format],
      save: async (drawing: HTMLElement): Promise<string> => {
        try {
          await (await import('./picture')).savePicture(drawing, kind, format)
          return ''
        } catch (error) {
          return frame.saveFailure(error)
        }
      }
    }))
}

export type Saver = ReturnType<typeof savers>[number]

export function figureButtons(frame: Frame, kind: Kind): Parts {
  const {label} = frame.context
  const {source, enlarge} = frame.settings.figures
  const ways = savers(frame, kind)
  const saveButtons = ways.map(({format, text, save}) =>
    frame.iconButton(
      format,
      text,
      async (button) => isDrawn(button) && frame.say(await save(drawingAt(button))),
      {dataMinor: ''}
    )
  )
  const open = async (button: HTMLElement, signal: AbortSignal) => {
    if (!isDrawn(button)) return
    const {enlargeDrawing} = await import('./large-drawing')
    await enlargeDrawing(drawingAt(button), {frame, button, signal}, ways)
  }
  return [
    ...saveButtons,
    source && frame.toggle('source', label('showSource', 'Show source')),
    enlarge && kind !== 'other' && frame.iconButton('enlarge', label('enlarge', 'Large view'), open)
  ]
}

/** Not while its library is still loading. */
const isDrawn = (button: HTMLElement) => drawingAt(button).hasChildNodes()
