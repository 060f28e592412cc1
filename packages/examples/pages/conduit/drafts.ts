// What has been typed and not yet saved. It outlives its form, so leaving a page loses nothing.
import { atomB, modifyB, setB, valueNow, viewB, type Atom } from 'pikelet'

export type Fields = Readonly<Record<string, string>>
type Drafts = Readonly<Record<string, Fields | undefined>>

const drafts = atomB<Drafts>({})

export interface Draft<T> {
  readonly fields: Atom<T>
  /** Gives the fields to `save`. If that succeeds and nothing was typed meanwhile, drops them. */
  readonly submit: <A>(save: (fields: T) => Promise<A>) => Promise<A>
}

export function draftOf<T extends Fields>(key: string, initial: T): Draft<T> {
  const lens = {
    get: (all: Drafts): T => ({ ...initial, ...all[key] }),
    set: (typed: T) => (all: Drafts) => ({ ...all, [key]: typed }),
  }
  return {
    fields: viewB(lens, drafts),
    async submit(save) {
      const before = valueNow(drafts)
      const answer = await save(lens.get(before))
      modifyB((all) => (all[key] === before[key] ? { ...all, [key]: undefined } : all), drafts)
      return answer
    },
  }
}

export const dropAllDrafts = () => setB({}, drafts)
