import type { Either } from 'fp-ts/lib/Either.js'
import { reasonOf } from '../error.js'
import { failure, type Exchange } from './exchange.js'
import type { Decoder } from './request.js'
import { summaryOf, type StandardSchema } from './schema.js'

async function applySchema(
  exchange: Exchange,
  schema: StandardSchema,
  body: unknown,
): Promise<unknown> {
  let result
  try {
    result = await schema['~standard'].validate(body)
  } catch (cause) {
    throw failure(exchange, 'decode', `made the schema throw: ${reasonOf(cause)}`, { cause })
  }
  if (!result.issues) return result.value
  const problem = `sent a body that the schema refused: ${summaryOf(result.issues)}`
  throw failure(exchange, 'decode', problem, { cause: result.issues })
}

function applyDecoder(exchange: Exchange, decode: Decoder<unknown>, body: unknown): unknown {
  let result: Either<unknown, unknown> | undefined
  try {
    result = decode(body)
  } catch (cause) {
    throw failure(exchange, 'decode', `made decode throw: ${reasonOf(cause)}`, { cause })
  }
  if (result?._tag === 'Right') return result.right
  throw result?._tag === 'Left'
    ? failure(exchange, 'decode', 'sent a body that decode refused', { cause: result.left })
    : failure(exchange, 'decode', 'was not decoded: decode must return an Either')
}

/** Passes a parsed body through the request's `schema` or `decode`. A schema gives a promise. */
export function validate(exchange: Exchange, body: unknown): unknown {
  const { schema, decode } = exchange.request
  if (schema) return applySchema(exchange, schema, body)
  return decode ? applyDecoder(exchange, decode as Decoder<unknown>, body) : body
}
