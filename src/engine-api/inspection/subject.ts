import { strangerRecord, toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { ExplanationOptions } from '../../access/explanations/explanation.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { ACCESS_WORDS } from '../../messages/access-words.ts';
import type { Language } from '../../messages/say.ts';
import { isKnownTo } from './known-people.ts';

/** The person whom a question about access is about, as far as whoever asks may know them. */
export interface Subject extends ExplanationOptions {
  /** Decides for that person. `outcome` is the part of an answer that is not explanation. */
  ask<Answer>(decide: (access: Access) => Promise<Answer>, outcome: (answer: Answer) => unknown): Promise<Answer>;
}

/** For a caller who may inspect the organization, or the platform if that is null. */
export async function subjectOf(
  access: Access,
  userId: string,
  organizationId: string | null,
  traits: readonly string[] = [],
  language: Language = 'en',
): Promise<Subject> {
  const { facts, circumstances } = access;
  const reader = new Reader(facts, access, language);
  const [stored, known] = await Promise.all([facts.callerRecord(userId), isKnownTo(access, userId, organizationId)]);
  // Somebody whom the caller could not know of must read like somebody who does not exist.
  const disclosed = stored ? reader.disclosed(stored) : strangerRecord(userId);
  const record = known || reader.readsPlatformRights ? disclosed : { ...disclosed, active: true, worldId: null };

  const accessOf = (one: CallerRecord): Access => reader.decisionsOf(toCaller(one, { traits }), circumstances);
  const memberships = record.memberships.filter((membership) => membership.organizationId === organizationId);
  const [withBans, withoutBans] = [accessOf(record), accessOf({ ...record, memberships, listedByAddress: [] })];
  return {
    reader,
    person: stored && known ? stored.name : ACCESS_WORDS[language].thisUser,
    omitsPlatformRights: !reader.readsPlatformRights && userId !== access.caller.id,
    // A ban by address, or from another organization, shows only where it changes the answer.
    async ask(decide, outcome) {
      const [whole, discreet] = await Promise.all([decide(withBans), decide(withoutBans)]);
      return outcome(whole) === outcome(discreet) ? discreet : whole;
    },
  };
}
