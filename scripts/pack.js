// Packs each built, public package into the given folder, or else into tarballs/.
import {join, resolve} from 'node:path'
import {root} from './packages.js'
import {pnpm, publicPackages} from './pnpm.js'

export const folder = resolve(process.argv[2] ?? join(root, 'tarballs'))
pnpm(...publicPackages, 'pack', '--pack-destination', folder)
