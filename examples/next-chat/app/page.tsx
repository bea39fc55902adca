'use client'

import {Chat, useChat} from '@ai-sdk/react'
import {useState, type FormEvent} from 'react'
import {Message} from '@/components/message'
import {question} from '@/lib/recording'
import {useFollow} from '@/lib/use-follow'

// Outside the page, so that it goes on while another one shows. Only the browser adds to it.
const chat = new Chat({})

export default function Page() {
  const {messages, sendMessage, regenerate, stop, status, error} = useChat({chat})
  const {box, contentRef, isAtBottom, toEnd} = useFollow()
  const [input, setInput] = useState(messages.length > 0 ? '' : question)
  const busy = status === 'submitted' || status === 'streaming'

  function send(event: FormEvent) {
    event.preventDefault()
    if (busy || !input.trim()) return
    void sendMessage({text: input})
    toEnd()
    setInput('')
  }

  function again() {
    void regenerate()
    toEnd()
  }

  return (
    <main className="flex min-h-0 min-w-0 flex-1 flex-col">
      <section
        {...box}
        aria-label="Messages"
        tabIndex={0}
        className="relative flex-1 overflow-y-auto"
      >
        <div className="mx-auto flex max-w-3xl flex-col gap-6 p-4" ref={contentRef}>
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
          {messages.length > 0 && !busy && (
            <button type="button" className="button self-start" onClick={again}>
              Regenerate
            </button>
          )}
        </div>
      </section>

      <form onSubmit={send} className="relative mx-auto flex w-full max-w-3xl gap-2 p-4">
        {!isAtBottom && (
          <button
            type="button"
            className="button absolute bottom-full left-1/2 -translate-x-1/2 shadow"
            onClick={toEnd}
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
        {/* It keeps its place and its meaning, so the second click of a double click does nothing. */}
        <button
          type="button"
          className="button aria-disabled:opacity-50"
          aria-disabled={!busy}
          onClick={() => void stop()}
        >
          Stop
        </button>
        <button className="button disabled:opacity-50" disabled={busy}>
          Send
        </button>
      </form>
    </main>
  )
}
