// One set of components, drawn by streamdown and, after the steps in docs/migrating.md, by us.
import {Markdown} from '@dripmark/react'
import {renderToStaticMarkup} from 'react-dom/server'
import {Streamdown} from 'streamdown'

const passing =
  (Tag) =>
  ({children}) => <Tag>{children}</Tag>
const plain = 'p h2 ul ol li strong blockquote table thead tbody tr th td'.split(' ')

const components = {
  ...Object.fromEntries(plain.map((tag) => [tag, passing(tag)])),
  a: ({node, href, children}) => <u title={`${node.tagName} ${href}`}>{children}</u>,
  img: ({src, alt}) => <i title={src}>{alt}</i>,
  code: ({node, className, children, ...rest}) =>
    'data-block' in rest ? (
      <figure title={/language-(\w+)/.exec(className)?.[1]} {...rest}>
        {String(children).replace(/\n$/, '')}
      </figure>
    ) : (
      <samp {...rest}>{children}</samp>
    )
}
const Mention = ({user_id, children}) => <b title={user_id}>{children}</b>
const inlineCode = ({node, ...rest}) => <kbd {...rest} />

const withOurSteps = (given) => ({
  ...given,
  pre: ({children}) => <div>{children}</div>,
  mention: ({attributes: {user_id}, children}) => <Mention {...{user_id, children}} />
})

export function draw(text, withInlineCode) {
  const given = {...components, mention: Mention, ...(withInlineCode && {inlineCode})}
  return {
    theirs: renderToStaticMarkup(
      <Streamdown mode="static" allowedTags={{mention: ['user_id']}} components={given}>
        {text}
      </Streamdown>
    ),
    ours: renderToStaticMarkup(
      <Markdown tags={['mention']} components={withOurSteps(given)} breaks={false} allowImages>
        {text}
      </Markdown>
    )
  }
}
