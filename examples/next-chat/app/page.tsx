'use client'

import {useChat} from '@ai-sdk/react'
import {useState, type FormEvent, type KeyboardEvent} from 'react'
import {useStickToBottom} from 'use-stick-to-bottom'
import {Message} from '@/components/message'
import {question} from '@/lib/recording'

/** In pixels from the end. Any nearer, the library may take hold again, and a key comes only once. */
const reach = 80

const goesUp = ({key, shiftKey}: KeyboardEvent) =>
  ['ArrowUp', 'PageUp', 'Home'].includes(key) || (key === ' ' && shiftKey)

export default function Chat() {
  const {messages, sendMessage, regenerate, stop, status, error} = useChat()
  const {scrollRef, contentRef, isAtBottom, scrollToBottom, stopScroll} = useStickToBottom()
  const [input, setInput] = useState(question)
  const busy = status === 'submitted' || status === 'streaming'

  // Following would cancel the browser's smooth scroll before the library has seen it. By itself,
  // it lets go early only for a wheel that is not over a table or code.
  function leave(jump: number) {
    const box = scrollRef.current
    if (!isAtBottom || !box?.scrollTop) return
    stopScroll()
    box.scrollTop -= jump
  }

  function send(event: FormEvent) {
    event.preventDefault()
    if (busy || !input.trim()) return
    void sendMessage({text: input})
    void scrollToBottom()
    setInput('')
  }

  return (
    <main className="flex min-h-0 flex-1 flex-col">
      <section
        ref={scrollRef}
        aria-label="Messages"
        tabIndex={0}
        onKeyDown={(event) => goesUp(event) && leave(reach)}
        onWheel={({deltaX, deltaY}) => -deltaY > Math.abs(deltaX) && leave(0)}
        className="relative flex-1 overflow-y-auto"
      >
        <div ref={contentRef} className="mx-auto flex max-w-3xl flex-col gap-6 p-4">
          {messages.length === 0 && (
            <p className="text-muted-foreground">
              The model is a recording: whatever you ask, it gives the same answer.
            </p>
          )}
          {messages.map((message) => (
            <Message
              key={message.id}
              message={message}
              streaming={busy && message.role === 'assistant' && message === messages.at(-1)}
            />
          ))}
          {error && <p role="alert">The answer failed: {error.message}</p>}
        </div>
      </section>

      <form onSubmit={send} className="relative mx-auto flex w-full max-w-3xl gap-2 p-4">
        {!isAtBottom && (
          <button
            type="button"
            className="button absolute bottom-full left-1/2 -translate-x-1/2 shadow"
            onClick={() => void scrollToBottom()}
          >
            Jump to the end
          </button>
        )}
        <input
          aria-label="Message"
          className="min-w-0 flex-1 rounded-lg border px-3 py-1.5"
          value={input}
          onChange={(event) => setInput(event.target.value)}
        />
        {messages.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => void (busy ? stop() : regenerate())}
          >
            {busy ? 'Stop' : 'Regenerate'}
          </button>
        )}
        <button className="button disabled:opacity-50" disabled={busy}>
          Send
        </button>
      </form>
    </main>
  )
}
