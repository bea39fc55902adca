import type {Format} from '../answer'

/** The answer itself, with no events around it. The framer tells it from the others. */
export const text: Format = {
  endSignal: 'any text',
  endsWithInput: true,
  detect: () => false,
  open: (answer) => (_payload, _event, value) => {
    answer.add('text', value)
    answer.whole = true
  }
}
