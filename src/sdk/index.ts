// `doorlist/sdk`. Nothing here may import from outside this folder, other than packages that run in a browser.
export { type Client, type Connection, createClient } from './client.ts';
export { type Denial, type FieldState, fieldOf } from './denials.ts';
export { asType, type ResultOf, type TypedDocument, type VariablesOf } from './documents.ts';
export { DoorlistError, isDoorlistError, type ResponseError } from './errors.ts';
export * from './generated/operations.ts';
export * from './generated/vocabulary.ts';
export { apolloPreset } from './presets/apollo.ts';
export type { PresetOptions } from './presets/network.ts';
export { relayPreset } from './presets/relay.ts';
export { urqlPreset } from './presets/urql.ts';
export type { Result } from './result.ts';
export type { SubscribeOptions } from './subscribe.ts';
export type { ClientOptions, RequestOptions } from './transport.ts';
export type { UploadOptions, UploadProgress } from './upload.ts';
export type { WatchOptions } from './watch.ts';
