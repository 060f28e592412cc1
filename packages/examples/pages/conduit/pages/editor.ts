import { constantB, valueNow, viewB } from 'pikelet'
import { hrefOf, navigate, SECTION } from 'pikelet/dom'
import { save } from '../api.js'
import { draftOf } from '../drafts.js'
import { createArticle, getArticle, updateArticle, type Call } from '../endpoints.js'
import { paths } from '../paths.js'
import type { Article } from '../schemas.js'
import { field, form, textArea } from '../views/form.js'
import { heading } from '../views/heading.js'
import { remote } from '../views/remote.js'

type Written = Pick<Article, 'title' | 'description' | 'body' | 'tagList'>

function editor(
  key: string,
  { title, description, body, tagList }: Written,
  call: (article: Written) => Call<{ article: Article }>,
) {
  const { fields, submit } = draftOf(key, { title, description, body, tags: tagList.join(', ') })
  const run = () =>
    submit(({ tags, ...text }) => {
      const tagList = tags.split(',').flatMap((tag) => tag.trim() || [])
      return save(call({ ...text, tagList }))
    })

  return form(
    {
      label: 'Publish',
      run,
      done: ({ article }) => navigate(hrefOf(paths.article, article)),
      failed: 'Your article was not saved, but is still in the editor.',
    },
    field('Title', 'title', viewB('title', fields)),
    field('Description', 'description', viewB('description', fields)),
    textArea('Body, in Markdown', 'body', viewB('body', fields), 12),
    field('Tags, with commas between', 'tags', viewB('tags', fields)),
  )
}

export const newArticlePage = () =>
  SECTION(
    { class: 'reading' },
    heading('New article'),
    editor('new article', { title: '', description: '', body: '', tagList: [] }, createArticle),
  )

export const editArticlePage = ({ slug }: { slug: string }) =>
  SECTION(
    { class: 'reading' },
    heading('Edit article'),
    remote(constantB(getArticle(slug)), (answer) =>
      editor(`article ${slug}`, valueNow(answer).article, (edited) => updateArticle(slug, edited)),
    ),
  )
