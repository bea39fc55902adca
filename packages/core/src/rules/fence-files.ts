// A fence may name a file, after its language or after a range of lines.
//
//   ```python:tools/sum.py        ```7:9:src/a.ts
//            ^                           ^
import type {Rule} from '../readers/hooks'

export const fenceFiles: Rule = {
  fenceInfo(word) {
    const [, lang, file] = /^(?:\d+:\d+|([A-Za-z][\w+#-]*)):(?!\/\/)([^:].*)$/.exec(word) ?? []
    // `js:line-numbers` names no file.
    if (!file || (lang && !/[./\\]|file$/.test(file))) return undefined
    return {lang: lang ?? /\.(\w+)$/.exec(file)?.[1] ?? null, file}
  }
}
