// What the server starts with: three accounts, and a few articles about pikelets and Pikelet.
import { addArticle } from './articles.mjs'
import { addComment } from './comments.mjs'
import { addUser } from './users.mjs'

const DAY_MS = 24 * 60 * 60 * 1000

const accounts = {
  demo: 'The sample account to try things with.',
  'sample-kitchen': 'A sample account that writes about cooking.',
  'sample-docs': 'A sample account that writes about programs.',
}

const tour = `This site is a client of the **RealWorld** API, built with Pikelet. Its server keeps everything in memory, so you can break nothing.

## Things to try

1. Sign in as \`demo@example.com\`, with the password \`password\`.
2. Turn on *Slow, flaky server* at the top of the page.
3. Favorite a few articles. The count moves at once, and goes back if the server refuses.
4. Publish an article and leave straight away. It still arrives.

> Back, Forward and reload all work, and so does the keyboard.

An article is written in Markdown. Markup such as <b>this</b> stays text.

\`\`\`
const route = routeB({ home: '/', article: '/article/:slug' })
\`\`\`

The [list of articles](/conduit/) has more to read.`

// Each is an author, tags, a title, a description and a body. The oldest comes first.
const articles = [
  [
    'sample-kitchen',
    'baking basics',
    'What is a pikelet?',
    'A small, thick pancake, cooked on a griddle.',
    'A pikelet is about as wide as a teacup. Baking powder makes it rise, and it is eaten warm or cold.',
  ],
  [
    'sample-docs',
    'frp basics',
    'Streams and Behaviors',
    'Things that happen, and values that change.',
    'A click *happens*, so clicks are a stream. The text of a field *is* something at every moment, so it is a Behavior.',
  ],
  [
    'sample-kitchen',
    'baking batter',
    'Let the batter rest',
    'Ten minutes make a softer crumb.',
    'Resting gives the flour time to take up the milk. Stir as little as you can afterwards.',
  ],
  [
    'sample-docs',
    'frp state',
    'One event, one update',
    'Why a page never shows half of a change.',
    'Everything that depends on an event is worked out before anything is shown.',
  ],
  [
    'sample-kitchen',
    'baking griddle',
    'How hot is hot enough?',
    'A drop of water can tell you.',
    'If the drop sizzles for a second or two, the pan is ready. If it vanishes at once, lower the heat.',
  ],
  [
    'sample-docs',
    'frp lifetime',
    'Views that tidy up',
    'Leaving a page stops what it started.',
    'Timers, listeners and requests belong to the view that made them, and stop when it is removed.',
  ],
  [
    'sample-kitchen',
    'toppings',
    'Jam first, then cream',
    'An order of work that holds up.',
    'Jam spreads well on a pikelet and badly on cream. That settles it.',
  ],
  [
    'sample-docs',
    'routing basics',
    'The address is state',
    'A tag and a page number belong in the URL.',
    'Keep them there, and every list can be bookmarked, shared and returned to.',
  ],
  [
    'sample-kitchen',
    'baking griddle',
    'When to flip',
    'Wait for the bubbles.',
    'Turn a pikelet when bubbles burst and leave holes. The second side takes half as long.',
  ],
  [
    'sample-docs',
    'network state',
    'Show it before it is saved',
    'Optimistic updates, and taking them back.',
    'Keep what the server has confirmed apart from what the user has asked for. To roll back, forget the second.',
  ],
  [
    'sample-kitchen',
    'batter basics',
    'A batter from memory',
    'One cup, one egg, and a little less milk.',
    '- 1 cup of self-raising flour\n- 1 tablespoon of sugar\n- 1 egg\n- ¾ cup of milk\n\nWhisk until just smooth.',
  ],
  [
    'sample-docs',
    'network',
    'Which requests to repeat',
    'Any read, but not every write.',
    'A write whose answer was lost may have arrived. Repeat it only when the server says that it did nothing.',
  ],
  [
    'demo',
    'basics routing',
    'A tour of this site',
    'What to try first, and how to make it go wrong.',
    tour,
  ],
]

export async function addSamples() {
  const users = {}
  for (const [username, bio] of Object.entries(accounts)) {
    const email = `${username}@example.com`
    users[username] = await addUser({ username, email, password: 'password', bio })
  }
  users.demo.follows.add(users['sample-kitchen'])

  const added = articles.map(([author, tags, title, description, body], index) => {
    const draft = { title, description, body, tagList: tags.split(' ') }
    const date = new Date(Date.now() - (articles.length - index) * DAY_MS)
    const article = addArticle(users[author], draft, date)
    for (const fan of Object.values(users).slice(index % 4)) article.fans.add(fan)
    return article
  })
  addComment(added.at(-1), users['sample-docs'], 'Comments appear here, newest first.')
}
