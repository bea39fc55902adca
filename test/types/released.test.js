// Programs that were written against a release still compile against the built packages.
import {readdirSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import ts from 'typescript'
import {expect, test} from 'vitest'

const folder = fileURLToPath(new URL('released/', import.meta.url))

test('programs written against each release compile', () => {
  const files = readdirSync(folder).map((name) => folder + name)
  // A wrong one shows that the packages' types were found.
  const wrong = `${folder}wrong.tsx`
  const code = "import {Markdown} from '@dripmark/react'\nexport default <Markdown text={1} />"
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path === wrong ? code : ts.sys.readFile(path))
  const program = ts.createProgram([...files, wrong], options, host)
  const faults = (path) => {
    const file = program.getSourceFile(path)
    const all = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    return ts.formatDiagnostics(all, host)
  }
  expect(files.map(faults)).toEqual(['', ''])
  expect(faults(wrong)).toContain("Type 'number' is not assignable to type 'string'")
})
