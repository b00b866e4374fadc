import type { Language } from '../messages/say.ts';

/** What one request may do with mail and links. */
export interface Mailer {
  /** Whether a mail server is set up, so that mail reaches people. */
  readonly sends: boolean;
  /** Whether mail is queued. The demo queues it too, but shows it on a page instead of sending it. */
  readonly queues: boolean;
  /** People may sign in by mail. */
  readonly signsIn: boolean;
  /** The daily limit of each organization. 0 is no limit. */
  readonly invitationsPerDay: number;
  /** The request's language, for recipients who have not chosen one. */
  readonly language: Language;
  linkTo(page: 'invitation' | 'sign-in', parameters: Readonly<Record<string, string>>): string;
  /** Encrypts a link for the queue. */
  seal(link: string): string;
  /** Counts a request to sign in against whoever sent it. False once they have sent too many. */
  countSignInRequest(): Promise<boolean>;
}
