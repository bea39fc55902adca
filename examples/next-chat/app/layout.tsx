import Link from 'next/link'
import type {ReactNode} from 'react'
import {WithPanel} from '@/components/artifact'
import {ThemeButton} from '@/components/theme-button'
import './globals.css'

export const metadata = {title: 'Dripmark in Next.js'}

// It runs before the first paint, so the class is the one thing that the server cannot know.
const pickTheme = `document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches)`

export default function Layout({children}: {children: ReactNode}) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{__html: pickTheme}} />
      </head>
      <body className="flex h-dvh flex-col bg-background text-foreground">
        <header className="flex items-center gap-4 border-b px-4 py-2">
          <h1 className="font-semibold">Dripmark</h1>
          <nav className="flex flex-1 gap-4 text-sm underline underline-offset-4">
            <Link href="/">Chat</Link>
            <Link href="/thread">Stored thread</Link>
          </nav>
          <ThemeButton />
        </header>
        <WithPanel>{children}</WithPanel>
      </body>
    </html>
  )
}
