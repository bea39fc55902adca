// In a browser, micromark decodes named references with `innerHTML`, so that bundles need no table
// of them. A page with Trusted Types refuses that, so there are two ways before it.
import {decodeString as decodeStock} from 'micromark-util-decode-string'

/** The names that models write, each followed by its character. */
const common =
  'amp&lt<gt>quot"apos\'nbsp\u00a0ensp\u2002emsp\u2003thinsp\u2009shy\u00adndash–mdash—hellip…' +
  'lsquo‘rsquo’ldquo“rdquo”laquo«raquo»bull•middot·copy©reg®trade™deg°euro€pound£yen¥cent¢sect§' +
  'times×divide÷plusmn±minus−le≤ge≥ne≠asymp≈infin∞larr←rarr→uarr↑darr↓harr↔vert|ast*dollar$'

export const commonNames = new Map(
  Array.from(common.matchAll(/([a-z]+)(.)/g), ([, name, char]) => [name, char])
)

interface Host {
  Document?: {parseHTML?: (html: string) => {body: {textContent: string | null} | null}}
}

function askHost(reference: string): string {
  const host = (globalThis as Host).Document
  try {
    // An attribute would not do: its rules are other ones. The letter keeps whitespace in the body.
    const text = host?.parseHTML?.(`x${reference}`).body?.textContent?.slice(1)
    // HTML also reads the `&not` in `&notation;`, which markdown does not.
    if (text) return text.length > 1 && text.endsWith(';') ? reference : text
    return decodeStock(reference)
  } catch {
    return reference
  }
}

/** The text that `&name;` stands for. */
export function decodeName(name: string): string | undefined {
  const reference = `&${name};`
  const text = commonNames.get(name) ?? askHost(reference)
  return text === reference ? undefined : text
}

/** Decodes escapes and references. */
export const decodeString = (value: string): string =>
  value.replace(/\\[!-/:-@[-`{-~]|&#\w+;|&([A-Za-z\d]{1,31});/g, (all, name?: string) =>
    name ? (decodeName(name) ?? all) : decodeStock(all)
  )
