import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'

/** The path of the first of these programs that is on PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
