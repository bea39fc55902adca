import {version} from '../package.json'
import {helpFor, readArguments, UsageError, type Command} from './arguments'
import {convert} from './convert'
import {finish, report, write} from './output'

export async function main(command: Command): Promise<void> {
  try {
    const request = readArguments(process.argv.slice(2), command)
    if (request === 'help') write(helpFor(command))
    else if (request === 'version') write(`${version}\n`)
    else await convert(request)
  } catch (error) {
    const isUsage = error instanceof UsageError
    report(isUsage ? `${error.message} See ${command} --help.` : error)
    if (isUsage) process.exitCode = 2
  }
  finish()
}
