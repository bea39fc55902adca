// A Server Component: math and code are finished on the server, and no parser goes to the browser.
import {Message} from '@/components/message'
import {thread} from '@/lib/recording'

// As a page that reads a database would be.
export const dynamic = 'force-dynamic'

export default function Thread() {
  return (
    <main tabIndex={0} className="relative flex-1 overflow-y-auto">
      <div className="mx-auto flex max-w-3xl flex-col gap-6 p-4">
        {thread.map((message) => (
          <Message key={message.id} message={message} />
        ))}
      </div>
    </main>
  )
}
