export { WebServiceError, type WebServiceErrorKind } from './error.js'
export { evalForeignScriptValE, type ScriptRequest } from './evalForeignScriptValE.js'
export type {
  Decoder,
  InferredRequest,
  ResponseTo,
  WebRequest,
  WebRequestOptions,
  WebResponse,
} from './http/request.js'
export { requestE } from './http/requestE.js'
export { responseE } from './http/responseE.js'
export { sendRequest } from './http/sendRequest.js'
export type { StandardSchema } from './http/schema.js'
export { getForeignWebServiceObjectE } from './http/getForeignWebServiceObjectE.js'
export { getWebServiceObjectE } from './http/getWebServiceObjectE.js'
export { latestWebServiceObjectE } from './http/latestWebServiceObjectE.js'
export { resourceB, type Resource, type ResourceOptions } from './http/resourceB.js'
export { remoteDataB, type RemoteData } from './http/remoteDataB.js'
export { serverEventsE } from './events/serverEventsE.js'
export type { ServerEvent, ServerEventsOptions } from './events/types.js'
export type {
  Socket,
  SocketData,
  SocketOptions,
  SocketStatus,
  WebSocketLike,
} from './socket/types.js'
export { webSocket } from './socket/webSocket.js'
