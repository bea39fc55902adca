// What a line of code looks like, and what a line of prose does. No line here has its indent.

const any = (...patterns: RegExp[]) => new RegExp(patterns.map(({source}) => source).join('|'))

/** How code starts, other than with a name. `·` is a space. */
export const leads = (
  'import· from· def· class· function· func· fn· pub package· use· using· namespace· ' +
  'const· let· var· local· export· private· static· extern· struct· enum· type· if· for· while· ' +
  'with· sudo· pip· npm· docker· git· diff· SELECT CREATE· WITH· #! #include #define #pragma #if ' +
  '#version // /* --· ---·a %· %% ;; """ (def @ { } [{ [" <<<<<<< <!D <!d <? <html <script ' +
  '<style <template <svg +-- +== ┌ ╔ ╭ ├'
)
  .split(' ')
  .map((lead) => lead.replace('·', ' '))

// These four are asked about unfinished lines, so what they match stays matched as the line grows.

/** A first line that does not start with a name, or whose first words are only words. */
export const phrase =
  /^(?:[^a-z_$.]|\.[^a-z]|\w[^\w.]|\$\w*[^\w -]|(?!async )[\w$]+(?:[^\w .,:=([</-]|[.:] |,? (?:[^ -~]|\(|\w+,? [^=:{])))/

/** Under code, a start that only code has. */
export const goesOn =
  /^(?:[)\]}{]|\/[/*]|#[^ #]|# [a-z]|@\w|[%;]|-- |"""|def |import |class [A-Z]|if [([]|echo |const |[\w$.]{2,}(?:, \w+)* +(?:[-+:.]?=|<-) )/

/** The same, with no blank line between them. */
export const goesRightOn = /^(?:# |[\w$.:]+[([]|[a-z]+ ["$-]|(?:from|use|using) )/

/** Under code, a start that markdown or a sentence has. */
export const ends =
  /^(?:[-+*>] |\d+[.)] |\*[*A-Z]|\[\d|##+ |---|===|[`|]|\$\$|\\[[(]|[^ -~а-я┌-╰]|\(?[A-Z][a-z'’]+(?:[,:] | [a-z'’]+,? [^=({]))/

export const comment = /^(?:#+(?: |$)|\/[/*]|-- |[%;]|""")/

/** The first line of a box, or a branch of a tree. */
export const drawing = /^(?:[┌╔╭├└][─═]|\+[-=]{2}[-=+]*\+$)/

export const name = /^[\w.][\w./-]*$/

export const patch = /^(?:@@ -\d|diff --git |--- a\/)/

const stringOrComment = /"[^"]*"|'[^']*'|\s(?:#|\/\/|\/\*|%|--) .*/g

/** Five words in a row, a full stop, TeX, or a sign that is not on a keyboard. */
const sentence =
  /(?: [a-z]+){5} | (?:the|are|is(?! [A-Z]| not)) |\)[ :-]+[a-z]+ [a-z ]+$|[^.]\.$|\B\\[a-z]{3}|[^\t -~а-я]/

const sure = any(
  /^#(?:include ?[<"]|define |pragma |ifn?def |version )|^\(def/,
  /^<(?:\?|![Dd]|(?:html|script|style|template|svg)(?![\w-]))/,
  /^(?:async )?(?:def|class) [^ (:]+(?:\(|:$| extends )/,
  /^from \S+ import |^import (?:\S+(?: as \w+)?$|.* from ")/,
  /^(?:package|using|using namespace|namespace) \S+;|^use \w+[:\\]|^package \w+$/,
  /^(?:\w+ )*(?:function|func|fn) (?:\S+ = )?[\w.:]* ?[(<]/,
  /^(?:export )?(?:const|let|var|local) (?:mut )?\w\w+(?::[^=]*| +)=/,
  /^SELECT\b|^(?:CREATE|INSERT|ALTER) [A-Z]|^WITH(?: RECURSIVE| \w+ AS|$)/
)

const likely = any(
  /(?:[{[(]|[)\]}"+];| \\|; do|; then)$|^[)\]}]+[;,]?$|^\w\w[^=<(]*[=<].*;$/,
  /^[a-z_$][\w$.[\]", ]* (?::=|<-|\+=|= (?:await |new |f?"|[a-z]+[._][a-z]\w+[.(]|[A-Z][a-z]\w+\())/i,
  /^(?:[a-z]\w+\.[\w.]+|[a-z]+_[a-z]\w+|print\w*|library)\(|^"": ?[[{"\dtfn]/,
  /^(?:(?:if|while|with) [^=<>(]*[=<>(].*|for \S+(?: \S+)? in .*|try):$/,
  /^(?:sudo|pip|npm|docker|git) /
)

const possible =
  /^[^ =]+(?:, \w+)* *=|^[\w.]+\(|^@\w|;$|^(?:end\w*|fi|done|esac)$|^(?:if|while|case|e[lx]\w+)\b.*:$|^(?:return|assert|var|let) /

/**
 * How much a whole line speaks for code: 3 if it can hardly be anything else, 2 if it is shaped like
 * a statement, 1 if it could be a sum as well, 0 if it says nothing, and -1 for a sentence.
 */
export function weigh(line: string): number {
  const bare = line.replace(stringOrComment, (part) => (/^\s/.test(part) ? '' : '""')).trimEnd()
  if (sentence.test(bare)) return -1
  return sure.test(bare) ? 3 : likely.test(bare) ? 2 : +possible.test(bare)
}

/** What ends the string, comment or replacement that a line leaves open. */
export function closerOf(line: string): string | undefined {
  if (/^<{7} /.test(line)) return '>>>>>>>'
  if (line.startsWith('/*') && !line.includes('*/')) return '*/'
  const quote = /"""|'''|(?<=[=(] ?)`/.exec(line)?.[0]
  if (quote) return line.split(quote).length % 2 ? undefined : quote
  return /<<[-"' ]*(EO[A-Z])/.exec(line)?.[1]
}

const languages = Object.entries({
  diff: patch,
  python: /^#!.*python|^(?:async )?def .*:$|^from \S+ import |^import [\w.]+ as |^import [a-z]+$/,
  bash: /^#!.*sh$/,
  cpp: /^#include <(?:\w+>|bits)/,
  php: /^<\?php/,
  xml: /^<\?xml/,
  html: /^<(?:!doctype )?html/i,
  sql: /^(?:SELECT|CREATE TABLE)\b/,
  go: /^package \w+$/,
  rust: /^use std::/,
  csharp: /^using System/,
  java: /^import java/,
  javascript: /^const \w+ = require|^console\.log/
})

export const languageOf = (line: string): string | undefined =>
  languages.find(([, pattern]) => pattern.test(line))?.[0]
