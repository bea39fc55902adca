import {setUpAnswers} from './answers'
import {byId} from './elements'
import {showOutput} from './output'
import {Player} from './player'
import {showProblem} from './problem'
import {showRecipe} from './recipe'
import {readGrammar, readPace, readView} from './settings'

const on = (id: string, event: string, listener: () => void) =>
  byId(id, HTMLElement).addEventListener(event, listener)

// A narrow page starts with its settings folded, so that the answer is on the first screen.
const wide = matchMedia('(min-width: 1100px)')
const fold = () => (byId('settings', HTMLDetailsElement).open = wide.matches)
wide.addEventListener('change', fold)
fold()

const theme = byId('theme', HTMLSelectElement)
on('theme', 'change', () => (document.documentElement.dataset.dripmarkTheme = theme.value))
on('show-recipe', 'click', () => showRecipe(readView(), readGrammar()))

async function play(): Promise<void> {
  const readAnswer = await setUpAnswers(() => player.start())
  const player = new Player(() => ({...readAnswer(), ...readPace(), ...readGrammar()}), show)
  function show(): void {
    if (player.run) showOutput(player.run.connection, readView()).catch(showProblem)
  }

  on('playback', 'input', () => player.change(readPace()))
  on('grammar', 'change', () => player.start())
  on('adapters', 'change', show)
  on('plugins', 'change', () => {
    if (readGrammar().syntax?.join() === player.run?.request.syntax?.join()) show()
    else player.start()
  })
  player.start()
}

play().catch(showProblem)
