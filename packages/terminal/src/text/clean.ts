// All text from the model passes through here. The result is as long as the input, so that an
// offset means the same in both.
// eslint-disable-next-line no-control-regex
const controls = /\r\n|[\0-\t\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

function standIn(control: string): string {
  if (control === '\r\n') return ' \n'
  if (control === '\r') return '\n'
  if (/\s/.test(control)) return ' '
  // These reorder the text around them.
  if (control > '\u2029') return '\u200b'
  // Unicode has a picture for each of the first 32, such as ␛.
  return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd'
}

/** Leaves no control character but the line feed. */
export const clean = (text: string): string => text.replace(controls, standIn)

/** Leaves tabs too, which a Makefile needs when it is copied. */
export const cleanCode = (text: string): string =>
  text.replace(controls, (control) => (control === '\t' ? control : standIn(control)))
