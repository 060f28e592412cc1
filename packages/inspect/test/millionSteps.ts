// Runs in a process of its own, where it takes a fraction of the time that it would under Jest.
import { atomB, onValue, receiverE, scanB, setB, switchMapB } from '@pikelet/core'
import { startInspecting, why } from '@pikelet/inspect'

const [count, mode, ticks] = [atomB(0), atomB(0), receiverE()]
onValue(() => {}, count)
switchMapB(() => scanB(0, (n) => n + 1, ticks), mode)
startInspecting()

function heapAfterSteps(from, to) {
  for (let n = from; n <= to; n++) setB(n, n % 50 ? count : mode)
  gc!()
  gc!()
  return process.memoryUsage().heapUsed
}

const early = heapAfterSteps(1, 20_000)
const late = heapAfterSteps(20_001, 1_000_000)
console.log(JSON.stringify({ steps: why(mode).step, growth: late - early }))
