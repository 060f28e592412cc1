// Reads the doc comments of an export.
import ts from 'typescript'

const knownTag = /^(example|category|module)$/

/** A file's own comment is attached to its first statement, and says `@module`. */
function commentsOn(node) {
  const isFile = ts.isSourceFile(node)
  const { jsDoc = [] } = isFile
    ? node.statements[0]
    : ts.findAncestor(node, (it) => it.jsDoc || ts.isStatement(it))
  return jsDoc.filter((it) => /@module/.test(it.getText()) === isFile)
}

/** A comment's Markdown `description` and its `tags`. Indentation is kept, as diagrams need it. */
function parseComment(comment) {
  const body = comment
    .getText()
    .slice('/**'.length, -'*/'.length)
    .replace(/^ *\* ?/gm, '')
  const [description, ...tags] = body.split(/(?:^@|\s@(?=category\b|example\b))(?=\w)/m)
  return {
    description: description.trim(),
    tags: tags.map((tag) => ({ name: /\w+/.exec(tag)[0], text: tag.replace(/\w+/, '').trim() })),
  }
}

const firstSentence = (markdown) =>
  markdown
    .split('\n\n')[0]
    .replace(/\s+/g, ' ')
    .replace(/\{@link ([^}]+)\}/g, '`$1`')
    .match(/^(?:`[^`]*`|.)*?(?:\.(?= )|$)/)[0]

/** The comments at an export's definition, unless it has its own where it is passed on. */
export function documentationOf({ exported, symbol }) {
  const [own, original] = [exported, symbol].map(({ declarations }) =>
    [...new Set(declarations.flatMap(commentsOn))].map(parseComment),
  )
  const descriptions = (own.some((it) => it.description) ? own : original).map(
    (it) => it.description,
  )
  const tagsNamed = (name) =>
    [own, original]
      .map((comments) => comments.flatMap(({ tags }) => tags.filter((tag) => tag.name === name)))
      .find((tags) => tags.length > 0) ?? []
  const description = descriptions.filter(Boolean).join('\n\n')
  return {
    description,
    meaning: firstSentence(description),
    examples: tagsNamed('example').map(({ text }) => text),
    category: tagsNamed('category')[0]?.text,
    otherTags: own.flatMap(({ tags }) => tags).filter((tag) => !knownTag.test(tag.name)),
  }
}
