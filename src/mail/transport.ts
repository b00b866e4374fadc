import type { MailProblem } from '../generated/prisma/enums.ts';
import type { Language } from '../messages/say.ts';

/** One plain-text message to one address. */
export interface Letter {
  /** The same at every attempt, so that a mailbox can drop a second copy. */
  readonly id: string;
  readonly to: string;
  readonly language: Language;
  readonly subject: string;
  readonly text: string;
  /** Where RFC 8058's one-click POST goes. */
  readonly unsubscribeUrl?: string;
}

export interface Setback {
  readonly problem: MailProblem;
  readonly replyCode: number | null;
  /** For the operator's log. It names no address. */
  readonly cause: string;
}

export interface Transport {
  /** Undefined once the letter has been taken. It never throws. */
  send(letter: Letter): Promise<Setback | undefined>;
  /** Closes its connections, so a letter that is on its way fails. The next letter opens new ones. */
  rest(): void;
}

const KEPT = 100;

/** The demo's stand-in for a mail server: it keeps the latest letters in memory, for a page to show. */
export class Mailbox implements Transport {
  /** The newest first. */
  letters: readonly Letter[] = [];

  async send(letter: Letter): Promise<undefined> {
    this.letters = [letter, ...this.letters].slice(0, KEPT);
  }

  rest(): void {}
}
