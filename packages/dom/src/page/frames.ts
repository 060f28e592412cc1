import { broadcast } from './broadcast.js'

/** The time of the latest frame, while frames are being asked for. */
let frameTime: number | undefined

export const now = (): number => frameTime ?? performance.now()

export const listenToFrames = /* @__PURE__ */ broadcast<number>((announce) => {
  const onFrame = (time: number): void => {
    // Asked for first, so that an error in this step does not end the frames.
    request = requestAnimationFrame(onFrame)
    // A frame is stamped with its start, which can be before the moment it was asked for.
    frameTime = Math.max(time, now())
    announce(time)
  }
  let request = requestAnimationFrame(onFrame)
  frameTime = performance.now()
  return () => {
    cancelAnimationFrame(request)
    frameTime = undefined
  }
})
