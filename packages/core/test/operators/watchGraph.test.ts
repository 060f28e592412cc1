import { atomB, idOf, mapB, named, onValue, scope, setB, valueNow } from '@pikelet/core'
import { graphView, watchGraph } from '@pikelet/core/extend'

test('each listener hears until its own Stop, and is told of a change before it is made', () => {
  const count = atomB(0)
  const [first, second] = [[] as unknown[], [] as unknown[]]
  const stopFirst = watchGraph((event) => {
    if (event._tag === 'Change') first.push([graphView.node(event.node).value, event.value])
  })
  const stopSecond = watchGraph((event) => second.push(event._tag))
  setB(1, count)
  stopFirst()
  onValue(() => {}, mapB(String, count))()
  stopSecond()
  setB(2, count)
  expect(first).toEqual([[0, 1]])
  expect(second).toEqual(['Change', 'Made', 'Observed', 'Change'])
})

test('a listener that throws does not disturb the step, and its error comes later', () => {
  const tasks: Array<() => void> = []
  const queued = jest
    .spyOn(globalThis, 'queueMicrotask')
    .mockImplementation((task) => tasks.push(task))
  const count = atomB(0)
  const stop = watchGraph(() => {
    throw new Error('a faulty tool')
  })
  setB(1, count)
  stop()
  queued.mockRestore()
  expect(valueNow(count)).toBe(1)
  expect(tasks[0]).toThrow('a faulty tool')
})

test('graphView leads from a node to its observer and scope, and back', () => {
  const count = named('count', atomB(1))
  const [, stop] = scope(() => onValue(() => {}, mapB(String, count)))
  const node = graphView.nodeOf(count)
  const [text] = graphView.outputsOf(node)
  const [observer] = graphView.observersOf(text!)
  expect(graphView.node(node)).toMatchObject({ id: idOf(count), name: 'count', isAwake: true })
  expect(graphView.inputsOf(text!)[0]).toBe(node)
  expect(graphView.membersOf(graphView.observer(observer!).scope!).observers[0]).toBe(observer)
  stop()
  expect(graphView.node(node).isAwake).toBe(false)
})
