// The stored thread in a Client Component, so the server draws it and the browser hydrates it.
'use client'

import {Message} from '@/components/message'
import {thread} from '@/lib/recording'

export default function Hydrated() {
  return (
    <main tabIndex={0} className="relative flex flex-1 flex-col gap-6 overflow-y-auto p-4">
      {thread.map((message) => (
        <Message key={message.id} message={message} />
      ))}
    </main>
  )
}
