import {Phrasing} from '../inline/phrasing'
import type {Site} from './leaf'

/** A paragraph of text that shares its line with another block. See `Phrasing.close` for `lineEnd`. */
export function addParagraph(
  {context, parent}: Site,
  text: string,
  start: number,
  end: number,
  lineEnd?: number
): void {
  const paragraph = new Phrasing(context, parent, {type: 'paragraph'}, start)
  paragraph.push(text)
  paragraph.close(end, lineEnd)
}
