import {widest} from './boxes'
import {toUnicode} from './convert'
import {readTex} from './mathml'

/** A formula in Unicode, on several lines if it has rows. Nothing, if the TeX cannot be read. */
export function formula(tex: string, cutOff: boolean, width: number): string | undefined {
  if (/^([a-z]?|[\d.]+|[A-Z]{2,3})$/i.test(tex)) return tex
  const tree = readTex(tex, cutOff)
  if (!tree) return
  const lines = toUnicode(tree, 'tall')
    .split('\n')
    .map((line) => line.trimEnd())
  if (lines.length === 1) return lines[0]!.trim()
  return widest(lines) <= width ? lines.join('\n') : toUnicode(tree, 'flat')
}
