import MiniSearch from 'minisearch'

/** A section of a guide, an example or an export. */
export interface Entry {
  readonly title: string
  readonly place: string
  readonly url: string
  readonly text: string
}

/** `calmE` is also found by `calm`, and `switchMapB` by `map`. */
const termsOf = (word: string): string[] =>
  [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/).filter((part) => part.length > 1)])].map(
    (term) => term.toLowerCase(),
  )

/** A line of `text` around the first of `terms`. */
function excerpt(text: string, terms: string[]): string {
  const at = Math.max(0, ...terms.slice(0, 1).map((term) => text.toLowerCase().indexOf(term)))
  return at < 80 ? text.slice(0, 200) : `…${text.slice(text.indexOf(' ', at - 40) + 1, at + 160)}`
}

/** Gives a function from a query to its best entries. */
export function searchIn(entries: Entry[]): (query: string) => Entry[] {
  const index = new MiniSearch<Entry>({
    idField: 'url',
    fields: ['title', 'text'],
    storeFields: ['title', 'place', 'url', 'text'],
    processTerm: termsOf,
    searchOptions: {
      boost: { title: 4 },
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 1 : false),
      combineWith: 'AND',
      processTerm: (term) => term.toLowerCase(),
    },
  })
  index.addAll(entries)

  return (query) =>
    index
      .search(query, { boostDocument: (_, __, it) => (it?.title === query.trim() ? 100 : 1) })
      .slice(0, 20)
      .map(({ title, place, url, text, terms }) => ({
        title,
        place,
        url,
        text: excerpt(text, terms),
      }))
}
