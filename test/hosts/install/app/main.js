// `?react` starts the React app, and so on. Each is a chunk of its own, with its own stylesheet.
const apps = import.meta.glob('./start-*')
const name = Object.keys(apps).find((path) => path.includes(`-${location.search.slice(1)}.`))
apps[name]().then(({start}) => start(document.querySelector('main')))
