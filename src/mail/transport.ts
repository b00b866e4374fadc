import type { MailProblem } from '../generated/prisma/enums.ts';
import type { Language } from '../messages/say.ts';

/** One plain-text message to one address. */
export interface MailMessage {
  /** The same at every attempt, so that a mailbox can drop a second copy. */
  readonly id: string;
  readonly to: string;
  readonly language: Language;
  readonly subject: string;
  readonly text: string;
  /** Where RFC 8058's one-click POST goes. */
  readonly unsubscribeUrl?: string;
  readonly attachments?: readonly { filename: string; contentType: string; content: string | Buffer }[];
}

export interface SendFailure {
  readonly problem: MailProblem;
  readonly replyCode: number | null;
  /** For the operator's log. It names no address. */
  readonly cause: string;
}

export interface Transport {
  /** Gives undefined once the server has accepted the message. It never throws. */
  send(message: MailMessage): Promise<SendFailure | undefined>;
  /** Closes the connections, so a message that is on its way fails. The next message opens new ones. */
  disconnect(): void;
}

const KEPT = 100;

/** The demo's stand-in for a mail server. It keeps the latest messages in memory, for a page to show. */
export class Mailbox implements Transport {
  /** The newest first. */
  messages: readonly MailMessage[] = [];

  async send(message: MailMessage): Promise<undefined> {
    this.messages = [message, ...this.messages].slice(0, KEPT);
  }

  disconnect(): void {}
}
