import {DripmarkError} from '@dripmark/core/diffs'

/** Props of react-markdown's older versions, and what took their place. */
const replaced: Record<string, string> = {
  source: 'children',
  renderers: 'components',
  astPlugins: 'remarkPlugins',
  allowNode: 'allowElement',
  allowedTypes: 'allowedElements',
  disallowedTypes: 'disallowedElements',
  transformLinkUri: 'urlTransform',
  transformImageUri: 'urlTransform',
  allowDangerousHtml: 'rehypePlugins',
  escapeHtml: 'rehypePlugins'
}

export const isOldProp = (name: string) => Object.hasOwn(replaced, name)

/** Tells of each old prop. The message is drawn without them. */
export function reportOldProps(options: {onError?: (error: unknown) => void}) {
  for (const name of Object.keys(options).filter(isOldProp)) {
    const message = `There is no prop \`${name}\`, so it is ignored. Use \`${replaced[name]}\`.`
    ;(options.onError ?? console.error)(new DripmarkError('invalid-option', message))
  }
}
