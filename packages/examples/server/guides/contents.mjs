/** The order of the guides. A page of docs/ that is not named here is listed under "More". */
export const contents = {
  Learn: ['README', 'tutorial', 'concepts', 'traps', 'glossary'],
  Build: ['operators', 'dom', 'routing', 'web', 'recipes', 'testing', 'debugging'],
  'Other packages': ['packages', 'react', 'fp-ts', 'component', 'circuit'],
  'In depth': ['semantics', 'migrating', 'performance', 'CONTRIBUTING'],
  More: [],
}
