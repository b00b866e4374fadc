import type { Writer } from '../store/writer.ts';
import type { Seal } from './seal.ts';

export interface Subscriber {
  readonly organizationId: string;
  readonly userId: string;
}

/** The code in a mail's unsubscribe link. It is stored nowhere, and can do nothing else. */
export function unsubscribeCode(seal: Seal, { organizationId, userId }: Subscriber): string {
  return seal.close(JSON.stringify([organizationId, userId]));
}

export function subscriberOf(seal: Seal, code: string): Subscriber | undefined {
  const [organizationId, userId] = JSON.parse(seal.open(code) ?? '[]') as string[];
  return organizationId === undefined || userId === undefined ? undefined : { organizationId, userId };
}

export async function setMailWanted(writer: Writer, subscriber: Subscriber, wanted: boolean): Promise<void> {
  await (wanted ? writer.deleteMany('MailOptOut', subscriber) : writer.createMissing('MailOptOut', [subscriber]));
}
