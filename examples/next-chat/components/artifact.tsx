'use client'
// An artifact has a button in its message, and shows in a panel beside the page.
import {createContext, use, useEffect, useId, useState, useSyncExternalStore} from 'react'
import type {Dispatch, ReactNode, SetStateAction} from 'react'

interface Content {
  title: string
  children: ReactNode
}
type Shown = (Content & {id: string}) | undefined

const Show = createContext<Dispatch<SetStateAction<Shown>>>(() => {})

/** Tailwind's `md`. On a narrower screen the panel takes room from the chat, so the reader opens it. */
const hasRoom = () => matchMedia('(min-width: 48rem)').matches

const never = () => () => {}

export function Artifact({title, closed, children}: Content & {closed: boolean}) {
  const id = useId()
  const show = use(Show)
  const [arrivedOpen] = useState(!closed)
  const hydrated = useSyncExternalStore(
    never,
    () => true,
    () => false
  )

  useEffect(() => {
    if (arrivedOpen && hasRoom()) show({id, title: '', children: null})
    return () => show((shown) => (shown?.id === id ? undefined : shown))
  }, [arrivedOpen, id, show])
  useEffect(() => {
    show((shown) => (shown?.id === id ? {id, title, children} : shown))
  }, [id, title, children, show])

  const card = 'my-4 w-full rounded-lg border px-3 py-2 text-start text-sm'
  if (!hydrated) {
    return (
      <details className={card}>
        <summary className="font-medium">{title}</summary>
        {children}
      </details>
    )
  }
  return (
    <button
      type="button"
      className={`${card} flex cursor-pointer justify-between gap-3`}
      onClick={() => show({id, title, children})}
    >
      <span className="font-medium">{title}</span> <span>{closed ? 'Open' : 'Writing…'}</span>
    </button>
  )
}

export function WithPanel({children}: {children: ReactNode}) {
  const [shown, show] = useState<Shown>()
  return (
    <div className="flex min-h-0 flex-1 flex-col md:flex-row">
      <Show value={show}>{children}</Show>
      {shown && (
        <aside
          aria-label="Artifact"
          className="flex h-1/2 flex-col border-t md:h-auto md:w-2/5 md:border-s md:border-t-0"
        >
          <div className="flex items-center justify-between gap-3 border-b px-4 py-2">
            <h2 className="truncate font-semibold">{shown.title}</h2>
            <button type="button" className="button" onClick={() => show(undefined)}>
              Close
            </button>
          </div>
          <div key={shown.id} tabIndex={0} className="relative min-h-0 flex-1 overflow-auto p-4">
            {shown.children}
          </div>
        </aside>
      )}
    </div>
  )
}
