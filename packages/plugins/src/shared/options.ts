import {DripmarkError} from '@dripmark/core/diffs'

export type Rule = [valid: (value: unknown) => boolean, use: string]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value)

export const flag: Rule = [(value) => typeof value === 'boolean', 'a boolean']

export const positive: Rule = [
  (value) => typeof value === 'number' && value > 0,
  'a number above 0'
]

export const milliseconds: Rule = [
  (value) => Number.isFinite(value) && (value as number) >= 0,
  'a number of milliseconds'
]

export const strings: Rule = [
  (value) => isRecord(value) && Object.values(value).every((item) => typeof item === 'string'),
  'an object of strings'
]

export function checkOptions<Options extends object>(
  plugin: string,
  options: Options,
  rules: Record<keyof Options, Rule>,
  /** Where these stand in the plugin's options, such as `code.`. */
  path = ''
): void {
  const fail = (message: string) => new DripmarkError('invalid-option', `${plugin}(): ${message}.`)
  if (!isRecord(options)) throw fail('the options must be an object')
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw fail(`there is no option \`${path}${name}\`. Use ${Object.keys(rules).join(', ')}`)
    }
    const [valid, use] = rules[name as keyof Options]
    if (value !== undefined && !valid(value)) throw fail(`\`${path}${name}\` must be ${use}`)
  }
}
