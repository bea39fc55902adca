// The test writes ./message.tsx: the README's first example, which imports `style.css` itself.
import {answer} from '@/lib/recording'
import {Message} from './message'

export default function Readme() {
  return (
    <main tabIndex={0} className="relative flex-1 overflow-y-auto p-4">
      <Message text={answer} busy={false} />
    </main>
  )
}
