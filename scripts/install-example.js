// Builds and packs Dripmark, and installs the calling example, which depends on those tarballs.
import {execSync} from 'node:child_process'
import {rmSync} from 'node:fs'
import {root} from './packages.js'

execSync('npm run tarballs', {cwd: root, stdio: 'inherit'})
// npm would keep an earlier build that has the same version.
rmSync('node_modules/@dripmark', {recursive: true, force: true})
execSync('npm install --no-package-lock --prefer-offline --no-audit --no-fund', {stdio: 'inherit'})
