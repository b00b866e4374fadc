import { Access } from '../../access/decisions/access.ts';
import { signedIn } from '../../access/rules/standings.ts';
import { holderOf } from '../../identity/by-address.ts';
import type { Subscriber } from '../../mail/opt-out.ts';
import { qrCodePng } from '../../mail/qr-code.ts';
import type { MailMessage } from '../../mail/transport.ts';
import { LANGUAGES, type Language, type Localized, say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { formatMoment } from '../../values/time-zones.ts';
import { calendarFile, timeZoneOf } from '../events/calendar.ts';
import { isLive, nameOf } from '../invitations/any-invitation.ts';

type Mail = Row<'OutgoingMail'>;

/** Supplies the links of a mail, which cannot be made from the database alone. */
export interface MailLinks {
  /** Opens the link that was sealed into the queue. */
  openLink(sealed: string): string | undefined;
  unsubscribeUrl(subscriber: Subscriber): string;
  eventUrl(eventId: string): string;
}

/** A name is the user's text. On one line, it cannot pass for a paragraph of ours. */
function oneLine(name: string): string {
  return name.replace(/[\s\p{Cc}]+/gu, ' ');
}

function languageFor(mail: Mail, chosen: string | null | undefined): Language {
  const [language = 'en'] = [chosen, mail.language].flatMap((wish) => LANGUAGES.filter((one) => one === wish));
  return language;
}

async function languageAt({ facts }: Access, mail: Mail, emailKey: string): Promise<Language> {
  const holder = await holderOf(facts.db, emailKey);
  return languageFor(mail, typeof holder === 'string' ? null : holder.language);
}

function bodyOf(language: Language, paragraphs: readonly (Localized | string)[]): string {
  return `${paragraphs.map((one) => (typeof one === 'string' ? one : one[language])).join('\n\n')}\n`;
}

async function composeInvitation(access: Access, mail: Mail, link: string): Promise<MailMessage | undefined> {
  const invitation = await access.facts.row('EmailInvitation', mail.invitationId ?? '');
  if (!invitation || !(await isLive(access, invitation))) return undefined;
  const language = await languageAt(access, mail, invitation.emailKey);
  const author = oneLine((await access.facts.profile(invitation.authorId))?.name ?? '');
  const name = oneLine(await nameOf(access, invitation));
  const timeZone = (await timeZoneOf(access.facts, invitation)) ?? 'UTC';
  const date = new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone }).format(invitation.expiresAt);
  const text = bodyOf(language, [
    invitation.name === null ? say('mailGreeting') : say('mailGreetingByName', oneLine(invitation.name)),
    invitation.eventId === null ? say('mailInvitesToJoin', author, name) : say('mailInvitesToEvent', author, name),
    link,
    say('mailInvitationEnds', date),
  ]);
  return { id: mail.id, to: invitation.email, language, subject: say('mailInvitationSubject', name)[language], text };
}

async function composeSignIn(access: Access, mail: Mail, link: string): Promise<MailMessage | undefined> {
  const code = await access.facts.row('SignInCode', mail.signInCodeId ?? '');
  if (!code || code.usedAt !== null || code.expiresAt <= access.circumstances.now) return undefined;
  const language = await languageAt(access, mail, code.emailKey);
  const text = bodyOf(language, [say('mailGreeting'), say('mailSignInHow'), link, say('mailSignInEnds')]);
  const subject = say('mailSignInSubject', new URL(link).host)[language];
  return { id: mail.id, to: code.email, language, subject, text };
}

/** Somebody who has since been banned, removed or deactivated gets nothing, nor does one who has opted out. */
async function mayHave({ facts, circumstances }: Access, mail: Mail, subscriber: Subscriber): Promise<boolean> {
  if (await facts.db.mailOptOut.findFirst({ where: subscriber })) return false;
  const recipient = await Access.load(facts, circumstances, { userId: subscriber.userId });
  const organization = await facts.row('Organization', subscriber.organizationId);
  const guard = mail.kind === 'ANNOUNCEMENT' ? 'announcement:view' : signedIn;
  return organization !== null && recipient.passes(guard, 'Organization', organization);
}

async function composeMailing(access: Access, mail: Mail, links: MailLinks): Promise<MailMessage | undefined> {
  const { facts } = access;
  const [user, content] = await Promise.all([
    facts.row('User', mail.userId ?? ''),
    facts.row('MailText', mail.textId ?? ''),
  ]);
  if (!user?.email || !content) return undefined;
  const subscriber = { organizationId: content.organizationId, userId: user.id };
  if (!(await mayHave(access, mail, subscriber))) return undefined;

  const language = languageFor(mail, user.language);
  const organization = oneLine(await nameOf(access, { ...subscriber, eventId: null }));
  const event = mail.eventId && oneLine(await nameOf(access, { ...subscriber, eventId: mail.eventId }));
  const why = event === null ? say('mailToMember', organization) : say('mailToAttendee', organization, event);
  const unsubscribeUrl = links.unsubscribeUrl(subscriber);
  const subject = content.callsOff ? say('mailCalledOff', oneLine(content.subject))[language] : content.subject;
  const text = bodyOf(language, [content.body.trimEnd(), `-- \n${why[language]}\n${unsubscribeUrl}`]);
  return { id: mail.id, to: user.email, language, subject, text, unsubscribeUrl };
}

/** It answers what the person did themselves, so it also goes to those who have opted out of the organization's mail. */
async function composeConfirmation(access: Access, mail: Mail, links: MailLinks): Promise<MailMessage | undefined> {
  const { facts, circumstances } = access;
  const holder = { eventId: mail.eventId ?? '', userId: mail.userId ?? '' };
  const [user, event, ticket, rsvp] = await Promise.all([
    facts.row('User', holder.userId),
    facts.row('Event', holder.eventId),
    facts.db.ticket.findFirst({ where: { ...holder, status: { not: 'CANCELLED' } } }),
    facts.db.rsvp.findFirst({ where: { ...holder, status: 'YES' } }),
  ]);
  const code = ticket?.code ?? (rsvp && formatId('Rsvp', rsvp.id));
  if (!user?.email || !event || !code || event.status === 'CANCELLED') return undefined;
  const recipient = await Access.load(facts, circumstances, { userId: user.id });
  if (!(await recipient.passes(signedIn, 'Event', event))) return undefined;

  const language = languageFor(mail, user.language);
  const [name, url, zone] = [
    oneLine(event.name),
    links.eventUrl(event.id),
    await timeZoneOf(facts, { ...event, eventId: event.id }),
  ];
  const whenAndWhere = [
    event.startsAt && formatMoment(event.startsAt, language, zone),
    event.place && oneLine(event.place),
  ];
  const paragraphs = [
    say('mailGreetingByName', oneLine(user.name)),
    say('mailHasPlace', name),
    whenAndWhere.filter(Boolean).join('\n'),
    ticket?.status === 'PENDING' ? say('mailUnpaid') : '',
    ticket ? say('mailTicketCode', ticket.code) : say('mailShowCode'),
    say('mailEventPage'),
    url,
  ];
  const calendar = calendarFile(event, circumstances.now, url);
  return {
    id: mail.id,
    to: user.email,
    language,
    subject: say('mailPlaceSubject', name)[language],
    text: bodyOf(language, paragraphs.filter(Boolean)),
    attachments: [
      { filename: 'qr-code.png', contentType: 'image/png', content: qrCodePng(code) },
      ...(calendar ? [{ filename: 'event.ics', contentType: 'text/calendar; charset=utf-8', content: calendar }] : []),
    ],
  };
}

/** Composes a queued mail from the current data. `access` supplies only the facts and the time. */
export async function composeMail(
  access: Access,
  mail: Mail,
  links: MailLinks,
): Promise<MailMessage | 'withdrawn' | 'unreadable'> {
  if (mail.textId !== null) return (await composeMailing(access, mail, links)) ?? 'withdrawn';
  if (mail.kind === 'ATTENDEES') return (await composeConfirmation(access, mail, links)) ?? 'withdrawn';
  const link = links.openLink(mail.sealed ?? '');
  if (link === undefined) return 'unreadable';
  return (await (mail.kind === 'INVITATION' ? composeInvitation : composeSignIn)(access, mail, link)) ?? 'withdrawn';
}
