import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import ts from 'typescript-eslint'

// The folders of core, from the bottom up. Each imports only from those before it.
// prettier-ignore
const layers = [
  'base', 'upstream', 'readers', 'constructs', 'rules', 'dialect', 'diffs', 'draft', 'inline',
  'block', 'engine', 'stream', 'split'
]

const oneWay = layers.map((folder, index) => {
  const asksRules = ['inline', 'block', 'engine'].includes(folder)
  const above = [...layers.slice(index + 1), ...(asksRules ? ['rules'] : [])]
  const message = 'Imports in core point one way: see docs/architecture.md.'
  const patterns = [{regex: `^\\.\\./(?:${['index', ...above].join('|')})(?:/|$)`, message}]
  return {
    files: [`packages/core/src/${folder}/**`],
    rules: {'no-restricted-imports': ['error', {patterns}]}
  }
})

// The folders of render, in the order in which a block travels. Each imports only from those before it.
// prettier-ignore
const steps = [
  'base', 'source', 'transform', 'convert', 'safe', 'decorate', 'renderer', 'frames', 'view',
  'html', 'plain', 'raw', 'unified'
]

const oneWayInRender = steps.map((folder, index) => {
  // A view must not pull in the parser.
  const parser = ['html', 'plain', 'source'].includes(folder) ? [] : ['source']
  const later = ['index', ...parser, ...steps.slice(index + 1)]
  const message = 'Imports in render point one way: see docs/architecture.md.'
  const patterns = [{regex: `^\\.\\./(?:${later.join('|')})(?:/|$)`, message}]
  return {
    files: [`packages/render/src/${folder}/**`],
    rules: {'no-restricted-imports': ['error', {patterns}]}
  }
})

const privateParts = {
  files: ['packages/core/src/**'],
  ignores: ['packages/core/src/upstream/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector:
          ':matches(MemberExpression, ObjectPattern > Property) > Identifier[name=/^(_.|parser$)/]',
        message: "Only core's upstream/ folder touches micromark's private parts."
      },
      {
        selector:
          ":matches(PropertyDefinition, AssignmentExpression[left.type='MemberExpression']) > :function",
        message:
          'V8 makes such a function in its old space, where it keeps a finished parser alive. Use a method.'
      }
    ]
  }
}

export default defineConfig(
  {ignores: ['**/dist/', '**/.svelte-kit/', '**/.next/', '**/next-env.d.ts', '.examples-*/']},
  js.configs.recommended,
  ts.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true, tsconfigRootDir: import.meta.dirname}}
  },
  {
    files: ['**/*.svelte'],
    extends: [svelte.configs.recommended],
    languageOptions: {parserOptions: {parser: ts.parser}}
  },
  {files: ['**/*.jsx']},
  {files: ['**/*.svelte.js'], languageOptions: {globals: {$state: 'readonly'}}},
  {rules: {'@typescript-eslint/no-unused-vars': ['error', {ignoreRestSiblings: true}]}},
  {
    // micromark's tokenizers receive their context as `this`, and tab stops are control characters.
    files: ['packages/core/src/**'],
    rules: {'no-control-regex': 'off', '@typescript-eslint/no-this-alias': 'off'}
  },
  oneWay,
  oneWayInRender,
  privateParts
)
