import { setTimeout } from 'node:timers/promises'

/** This only ends a wait that would never end. A busy machine must not reach it. */
const patience = 20_000

/** Runs `attempt` until it no longer throws an error that `isTemporary` accepts. */
export async function retry<A>(
  attempt: () => Promise<A>,
  isTemporary: (error: Error) => boolean = () => true,
): Promise<A> {
  const deadline = Date.now() + patience
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (!isTemporary(error as Error) || Date.now() > deadline) throw error
      await setTimeout(20)
    }
  }
}

/** Waits until `read` gives `expected`, and fails with the difference if it never does. */
export const eventually = (read: () => unknown, expected: unknown): Promise<void> =>
  retry(async () => expect(await read()).toEqual(expected))
