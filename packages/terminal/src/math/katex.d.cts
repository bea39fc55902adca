export function loadKatex(): typeof import('katex').default
/** Teaches KaTeX `\ce` and `\pu`. */
export function loadChemistry(): void
