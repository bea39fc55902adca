import {Markdown} from '@dripmark/react'
import '@dripmark/react/style.css'
import {createRoot} from 'react-dom/client'
import {plugins, text} from './message.js'

export const start = (main) =>
  createRoot(main).render(<Markdown text={text} plugins={plugins} streaming />)
