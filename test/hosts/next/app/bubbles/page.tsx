// A whole answer in a bubble: the user's own, or with `?blue` a coloured one.
'use client'

import {use} from 'react'
import {Message} from '@/components/message'
import {thread} from '@/lib/recording'

const blue = '[--primary:#2563eb] [--primary-foreground:#fff]'

export default function Bubbles({searchParams}: {searchParams: Promise<object>}) {
  const {parts, id} = thread[1]
  const colors = 'blue' in use(searchParams) ? blue : ''
  return (
    <main tabIndex={0} className={`relative flex flex-1 flex-col overflow-y-auto p-4 ${colors}`}>
      <Message message={{id, role: 'user', parts: parts.filter((part) => !('input' in part))}} />
    </main>
  )
}
