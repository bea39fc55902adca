import {fields, list, string, type Fields} from '../../json'
import type {Tools} from '../tools'

/** One step of a JSON path: `.name`, `[0]` or `['a name']`. */
const pathStep = /\.([^.[]+)|\[(\d+)\]|\[(['"])(.*?)\3\]/g

/** Reads `functionCall` parts. Streamed arguments follow in parts without a name, value by value. */
export function callReader(tools: Tools): (call: Fields) => void {
  let input: Fields = {}
  return ({id, name, args, partialArgs, willContinue}) => {
    if (name) {
      tools.complete()
      tools.begin('streamed', id, name, (input = {...fields(args)}))
    }
    const pieces = list(partialArgs)
    for (const piece of pieces) put(input, piece)
    if (!willContinue && !pieces.at(-1)?.willContinue) tools.complete()
  }
}

/** A string may come in several pieces with the same path. */
function put(input: Fields, piece: Fields): void {
  const path = [...string(piece.jsonPath).matchAll(pathStep)].map(([, name, index, , quoted]) =>
    index ? Number(index) : (name ?? quoted ?? '')
  )
  const value = piece.stringValue ?? piece.numberValue ?? piece.boolValue ?? null
  if (value === null && !('nullValue' in piece)) return
  let parent = input
  for (const [depth, step] of path.entries()) {
    // A list grows by one item at a time, whatever index the model gives.
    const key = Array.isArray(parent) ? Math.min(Number(step) || 0, parent.length) : step
    const old = Object.hasOwn(parent, key) ? parent[key] : undefined
    const next = path[depth + 1]
    let child: unknown = typeof old === 'string' && typeof value === 'string' ? old + value : value
    if (next !== undefined) {
      child = typeof old === 'object' && old ? old : typeof next === 'number' ? [] : {}
    }
    // Assigning to a key named `__proto__` would change the prototype.
    const descriptor = {value: child, enumerable: true, writable: true, configurable: true}
    Object.defineProperty(parent, key, descriptor)
    parent = fields(child)
  }
}
