// Finds examples. Each is `{ path, line, code, isJsx, isBare, fileName }`.
//
// A bare example has no imports. In Markdown, the word after the language says `bare`, or gives a
// file name, by which the page's other examples can import this one.
import { read } from '../lib/workspace.mjs'

const lineAt = (text, index) => text.slice(0, index).split('\n').length

function fencedExamples(path, text) {
  const fences = /^( *)```(ts|tsx|typescript)\b *(.*)\n([^]*?)^\1```/gm
  return [...text.matchAll(fences)].map(({ 2: language, 3: note, 4: code, index }) => ({
    path,
    line: lineAt(text, index) + 1,
    code,
    isJsx: language === 'tsx',
    isBare: note === 'bare',
    fileName: /^\w+\.tsx?$/.exec(note)?.[0],
  }))
}

function commentExamples(path, text) {
  return [...text.matchAll(/^ *\/\*\*([^]*?)\*\//gm)].flatMap((comment) => {
    const body = comment[1].replace(/^ *\* ?/gm, '')
    const examples = /@example\b([^]*?)(?=^@\w|\s@(?:category|example)\b|(?![^]))/gm
    return [...body.matchAll(examples)].map(({ 1: code, index }) => ({
      path,
      line: lineAt(text, comment.index) + lineAt(body, index) - 1,
      code,
      isJsx: /packages[\\/]react[\\/]/.test(path),
      isBare: true,
    }))
  })
}

export const examplesIn = (path) =>
  (path.endsWith('.md') ? fencedExamples : commentExamples)(path, read(path))
