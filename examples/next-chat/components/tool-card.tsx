import {getToolName, type DynamicToolUIPart, type ToolUIPart} from 'ai'

export interface Card {
  id: string
  /** Where in the message's text the tool ran. */
  offset: number
  part: ToolUIPart | DynamicToolUIPart
  /** False once the answer has ended or was stopped. */
  live: boolean
}

export function ToolCard({card: {part, live}}: {card: Card}) {
  const waiting = live ? 'Running…' : 'Stopped'
  const status =
    part.state === 'output-available' ? 'Done' : part.state === 'output-error' ? 'Failed' : waiting
  return (
    <div data-tool={status} className="flex gap-3 rounded-lg border bg-muted px-3 py-2 text-sm">
      <span className="font-medium">{getToolName(part)}</span>
      <span className="flex-1 truncate">{Object.values(part.input ?? {}).join(', ')}</span>
      <span>{status}</span>
    </div>
  )
}
