export interface ChoiceChange {
  type: 'radio' | 'checkbox'
  /** Tells the groups of a message apart. It depends on the text alone. */
  group: string
  /** The place of the choice in its group, from 0. */
  index: number
  /** Its words, with formulas as TeX. */
  label: string
  checked: boolean
  /** The labels of all that is now ticked in the group. */
  selected: string[]
}

const lineOf = (input: HTMLInputElement) => input.closest('.dripmark-choices')!

/** Blocks are drawn one by one, so choices with blank lines between them have a name each. */
function followsAlone(first: HTMLInputElement, second: HTMLInputElement): boolean {
  const [above, below] = [lineOf(first), lineOf(second)]
  return (
    first.type === second.type &&
    above.childElementCount + below.childElementCount === 2 &&
    above.parentElement!.nextElementSibling === below.parentElement &&
    above.parentElement!.textContent.endsWith(above.textContent) &&
    below.parentElement!.textContent === below.textContent
  )
}

/** What the reader did to `target`, if that is a choice. The rest of its radio group is cleared. */
export function changeOf(root: HTMLElement, target: unknown, idPrefix: string) {
  const inputs = [...root.querySelectorAll<HTMLInputElement>('.dripmark-choice > input')]
  const input = inputs.find((candidate) => candidate === target)
  if (!input) return
  const names: string[] = []
  inputs.forEach((one, at) => {
    names.push(at > 0 && followsAlone(inputs[at - 1]!, one) ? names[at - 1]! : one.name)
  })
  const name = names[inputs.indexOf(input)]!
  const group = inputs.filter((_, at) => names[at] === name)
  if (input.type === 'radio') for (const other of group) other.checked = other === input
  return {
    type: input.type as ChoiceChange['type'],
    group: name.slice(idPrefix.length),
    index: group.indexOf(input),
    label: input.value,
    checked: input.checked,
    selected: group.filter(({checked}) => checked).map(({value}) => value)
  } satisfies ChoiceChange
}
