// The large view of a diagram, a chart or a preview, with zoom and pan.
import Panzoom from '@panzoom/panzoom/dist/panzoom.es.js'
import {create} from './dialog'
import type {Saver} from './figure'
import {iconButton, openLarge, type Opener} from './large'
import {pictureOf} from './picture'

/** How far an arrow key moves the view, in pixels. */
const stride = 60

const moves: Record<string, [x: number, y: number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1]
}

export async function enlargeDrawing(drawing: HTMLElement, opener: Opener, savers: Saver[]) {
  const {frame} = opener
  const {label} = frame.context
  const {preview} = drawing.dataset
  // A chart has its name on its canvas.
  const title =
    drawing.getAttribute('aria-label') ?? drawing.firstElementChild!.getAttribute('aria-label')!
  const picture = preview ? drawing.firstChild!.cloneNode() : await pictureOf(drawing)
  const stage = create('div', {className: 'dripmark-stage'})
  if (preview) stage.dataset.preview = preview
  if (picture instanceof HTMLIFrameElement) {
    stage.append(picture)
    return void openLarge(opener, title, stage)
  }

  const sheet = stage.appendChild(create('div', {}, picture))
  stage.tabIndex = 0
  stage.setAttribute('role', 'group')
  stage.setAttribute('aria-label', label('panHint', 'Arrow keys move, plus and minus zoom'))
  const status = create('span', {})
  status.setAttribute('role', 'status')
  const zooms = {
    '-': () => zoomer.zoomOut({animate: false}),
    '+': () => zoomer.zoomIn({animate: false}),
    '0': () => zoomer.reset({animate: false})
  }
  const dialog = openLarge(opener, title, stage, [
    status,
    ...savers.map(({format, text, save}) =>
      iconButton(frame, format, text, () => {
        void save(drawing).then((problem) => (status.textContent = problem))
      })
    ),
    iconButton(frame, 'zoomOut', label('zoomOut', 'Zoom out'), zooms['-']),
    iconButton(frame, 'zoomIn', label('zoomIn', 'Zoom in'), zooms['+']),
    iconButton(frame, 'fit', label('fit', 'Fit to the window'), zooms['0'])
  ])
  if (!dialog) return

  const zoomer = Panzoom(sheet, {canvas: true, minScale: 0.25, maxScale: 20, cursor: 'grab'})
  const destroy = () => zoomer.destroy()
  dialog.addEventListener('close', destroy)
  opener.signal.addEventListener('abort', destroy)
  stage.addEventListener('wheel', (event) => zoomer.zoomWithWheel(event), {passive: false})
  dialog.addEventListener('keydown', (event) => {
    const zoom = zooms[event.key.replace('=', '+') as '+'] as (() => void) | undefined
    const move = moves[event.key]
    if (event.ctrlKey || event.metaKey || event.altKey || !(zoom ?? move)) return
    event.preventDefault()
    const step = stride / zoomer.getScale()
    if (move) zoomer.pan(move[0] * step, move[1] * step, {relative: true})
    else zoom!()
  })
}
