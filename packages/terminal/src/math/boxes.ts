// A matrix is a string of several lines. These put such strings beside each other.
import {widthOf} from '../text/width'

export const widest = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, widthOf(line, 'room')), 0)

export function padding(spare: number, align: string | null | undefined): [string, string] {
  const room = Math.max(0, spare)
  const left = align === 'right' ? room : align === 'center' ? room >> 1 : 0
  return [' '.repeat(left), ' '.repeat(room - left)]
}

export function padded(box: string, width: number, align?: string): string {
  const lines = box.split('\n')
  const own = widest(lines)
  const [left, right] = padding(width - own, align)
  return lines.map((line) => left + line + ' '.repeat(own - widthOf(line)) + right).join('\n')
}

/** Joins boxes from left to right, with their middles level. */
export function beside(boxes: readonly string[]): string {
  if (!boxes.some((box) => box.includes('\n'))) return boxes.join('')
  const columns = boxes.map((box) => padded(box, 0).split('\n'))
  const height = columns.reduce((most, lines) => Math.max(most, lines.length), 0)
  const row = (index: number) =>
    columns.map((lines) => {
      const top = ((height - 1) >> 1) - ((lines.length - 1) >> 1)
      return lines[index - top] ?? ' '.repeat(widthOf(lines[0]!))
    })
  return Array.from({length: height}, (_, index) => row(index).join('')).join('\n')
}

/** The top, the sides, the bottom and the middle of each bracket. */
const pieces: Record<string, string> = {
  '(': '⎛⎜⎝⎜',
  ')': '⎞⎟⎠⎟',
  '[': '⎡⎢⎣⎢',
  ']': '⎤⎥⎦⎥',
  '{': '⎧⎪⎩⎨',
  '}': '⎫⎪⎭⎬',
  '|': '││││',
  '‖': '║║║║'
}

export function tallBracket(bracket: string, height: number): string {
  const parts = pieces[bracket]
  if (!parts || height === 1) return bracket
  const partAt = (row: number) =>
    row === 0 ? 0 : row === height - 1 ? 2 : row === (height - 1) >> 1 ? 3 : 1
  return Array.from({length: height}, (_, row) => parts[partAt(row)]).join('\n')
}
