// `require` is the one way to load a package on first use, without waiting, that bundlers follow.
/* eslint-disable @typescript-eslint/no-require-imports */
exports.loadKatex = () => require('katex')
exports.loadChemistry = () => require('katex/contrib/mhchem')
