import {expect, test} from 'vitest'
import {defuseFile, toSheet} from '../src/controls/sheet.ts'

test.each(['-5 °C', '-$200', '-€1.50', '+3 kg', '-9.8 m/s²', '-20℃', '-5万元', '-', '--', '+'])(
  '%j is no formula',
  (cell) => expect(toSheet([[cell]], '\t')).toBe(cell)
)

test.each(['-5+3', '-$A$1', '-1e1/A1', '-5%/A1', '-2 cmd|x!A0', '-5 m*SUM(A1)', '--A1', '=5 °C'])(
  '%j may be one',
  (cell) => expect(toSheet([[cell]], '\t')).toBe(`'${cell}`)
)

test.each([
  ['a.csv', 'a,=1+1\r\n@b,"=c,""d"""\n', 'a,\'=1+1\r\n\'@b,"\'=c,""d"""\n'],
  ['a.CSV', '\ufeff=1;"+A1";-3\t=2', "\ufeff'=1;\"'+A1\";-3\t'=2"],
  ['a.csv', 'a;"b,=1+1,"', 'a;"b,\'=1+1,"'],
  ['a.csv', 'a, =1,"=2', "a,' =1,\"'=2"],
  ['a.tsv', 'a,=1\t=2\n-A1', "a,=1\t'=2\n'-A1"]
])('defuses the file %s: %j', (name, content, saved) => {
  expect(defuseFile(name, content)).toBe(saved)
  expect(defuseFile(name, saved)).toBe(saved)
})

test.each([
  ['a.csv', '-5,-3.2,"-1,000",-$2,-\n"Steps:\n- one, @two",a=b\n'],
  ['a.py', '@cache\n-x']
])('leaves %s as it is: %j', (name, content) => expect(defuseFile(name, content)).toBe(content))
