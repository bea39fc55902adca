import {DripmarkError} from '@dripmark/core/diffs'
import {Children} from 'react'
import type {MarkdownProps} from './types'

/** The props with `text`, which may also have been given as children. */
export function withText<Props extends Pick<MarkdownProps, 'text' | 'children'>>(
  props: Props
): Props {
  if (props.text != null) return props
  const parts = Children.toArray(props.children)
  if (parts.some((part) => typeof part === 'object')) {
    if ('text' in props) return props
    throw new DripmarkError('invalid-option', '`children` must be markdown text, not elements.')
  }
  return {...props, text: (parts as string[]).join('')}
}
