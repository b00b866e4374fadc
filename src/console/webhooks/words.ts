import type { WebhookAction, WebhookFragment, WebhookPause, WebhookProblem } from '../generated/operations.ts';
import { listOf, titleOf } from '../words/text.ts';

export const ACTIONS: Readonly<Record<WebhookAction, string>> = {
  CREATED: 'created',
  UPDATED: 'changed',
  DELETED: 'deleted',
};

export const PAUSES: Readonly<Record<WebhookPause, string>> = {
  BY_MANAGER: 'Somebody paused it. Its author can resume it.',
  GONE: 'The receiver answered that it is gone for good. Its author can resume it.',
  RESTORED: 'It was restored from a backup. Its author can resume it.',
  TOKEN_ENDED: 'The API token that made it has ended. Make a new webhook.',
  AUTHOR_LACKS_PERMISSION: 'Its author may not manage webhooks at present.',
  INVALID_SELECTION: 'The records or fields that it sends have changed. Its author must edit it.',
  UNREADABLE_SECRET: 'This site cannot read its secret. Its author must replace that.',
};

export const PROBLEMS: Readonly<Record<WebhookProblem, string>> = {
  REFUSED: 'The receiver did not accept it',
  UNREACHABLE: 'The receiver could not be reached',
  TIMED_OUT: 'The receiver did not answer in time',
  ADDRESS_NOT_ALLOWED: 'This site may not send to that address',
  SELECTION_FAILED: 'The fields to send could not be read',
  TOO_LARGE: 'The message is too large',
  PAUSED: 'The webhook was paused',
  WITHDRAWN: 'The record is gone, or you may no longer read it',
};

export function hostOf({ url }: WebhookFragment): string {
  return URL.canParse(url) ? new URL(url).host : url;
}

/** Such as "Ticket tier: created and deleted". */
export function whatItFollows({ type, on }: WebhookFragment): string {
  return `${titleOf(type)}: ${listOf(on.map((action) => ACTIONS[action]))}`;
}
