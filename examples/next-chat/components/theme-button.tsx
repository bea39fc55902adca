'use client'

export function ThemeButton() {
  return (
    <button className="button" onClick={() => document.documentElement.classList.toggle('dark')}>
      <span className="dark:hidden">Dark</span>
      <span className="hidden dark:inline">Light</span>
    </button>
  )
}
