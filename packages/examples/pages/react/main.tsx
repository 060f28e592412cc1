import { andB, atomB, ifB, mapB, notB, setB, valueNow, viewB } from 'pikelet'
import { getObj } from 'pikelet/dom'
import { B, bind, classes, useScoped } from 'pikelet/react'
import { type FormEvent, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

const blank = { email: '', stack: '3', jam: false }

const priceOf = ({ stack, jam }: typeof blank) =>
  `$${(Number(stack) * 1.5 + (jam ? 0.8 : 0)).toFixed(2)}`

function orderModel() {
  const order = atomB(blank)
  const email = viewB('email', order)
  const valid = mapB((text) => /^\S+@\S+\.\S+$/.test(text), email)
  const wrong = andB(mapB(Boolean, email), notB(valid))
  return { order, email, valid, wrong, receipt: atomB('') }
}

function OrderForm() {
  const { order, email, valid, wrong, receipt } = useScoped(orderModel)

  function submit(event: FormEvent) {
    event.preventDefault()
    const placed = valueNow(order)
    setB(`${placed.stack} pikelets for ${placed.email}: ${priceOf(placed)}.`, receipt)
    setB(blank, order)
  }

  return (
    <form onSubmit={submit}>
      <label>
        Email
        <B.input inputMode="email" aria-invalid={wrong} {...bind({ value: email })} />
      </label>
      <B.p id="hint" {...classes('note', ifB(valid, 'good', null), ifB(wrong, 'bad', null))}>
        {ifB(valid, 'That looks right.', 'Enter an address such as name@example.com.')}
      </B.p>
      <label>
        Stack
        <B.select {...bind({ value: viewB('stack', order) })}>
          <option value="3">Three pikelets</option>
          <option value="6">Six pikelets</option>
          <option value="12">A dozen</option>
        </B.select>
      </label>
      <label>
        <B.input type="checkbox" {...bind({ checked: viewB('jam', order) })} />
        With jam and cream
      </label>
      <B.button disabled={notB(valid)}>Order for {mapB(priceOf, order)}</B.button>
      <B.p role="status">{receipt}</B.p>
    </form>
  )
}

createRoot(getObj('app')).render(
  <StrictMode>
    <OrderForm />
  </StrictMode>,
)
