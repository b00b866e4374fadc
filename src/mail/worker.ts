import type { Failure } from '../queue/jobs.ts';
import { startWorker } from '../queue/worker.ts';
import type { Row } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { type Writer, withWriter } from '../store/writer.ts';
import { DAY, HOUR, later } from '../support/time.ts';
import type { MailMessage, Transport } from './transport.ts';

export interface MailWorkerOptions {
  readonly store: Store;
  readonly transport: Transport;
  /** Gives `withdrawn` if the mail is no longer needed, or its recipient may no longer have it. */
  readonly compose: (mail: Row<'OutgoingMail'>) => Promise<MailMessage | 'withdrawn' | 'unreadable'>;
  readonly clock: () => Date;
  /** Receives warnings for the operator. They contain no addresses. */
  readonly report: (message: string) => void;
}

export interface MailWorker {
  /** Settles when nothing more is due, or the mail server is away. It never rejects. */
  deliver(): Promise<void>;
  /** Waits for the mails that are on their way, and cuts off those that take longer than `graceMs`. */
  stop(graceMs: number): Promise<void>;
}

const MAIL = {
  table: 'OutgoingMail',
  atOnce: 4,
  retryAfter: [5, 10, 15, 30, 30, 60, 60, 120, 300, 600, 1800],
  /** With these waits, the attempts last about three days. */
  mostAttempts: 150,
  whenGivenUp: { sealed: null },
} as const;
const NEXT = { UNREACHABLE: 'pause', DEFERRED: 'retry', REFUSED: 'give up', UNREADABLE: 'give up' } as const;

/** Deletes what has served its purpose, so that addresses and texts are not kept for longer than that. */
async function sweep(writer: Writer): Promise<void> {
  const { now } = writer;
  await writer.deleteMany('OutgoingMail', { status: 'FAILED', createdAt: { lt: later(now, -30 * DAY) } });
  await writer.deleteMany('MailText', { mails: { none: {} } });
  await writer.deleteMany('MailAllowance', { day: { lt: later(now, -2 * DAY) } });
  await writer.deleteMany('SignInCode', { createdAt: { lt: later(now, -DAY) } });
  await writer.deleteMany('SignInSession', { expiresAt: { lt: now } });
}

/** Sends queued mail. */
export function startMailWorker({ store, transport, compose, clock, report }: MailWorkerOptions): MailWorker {
  let sweptAt = Number.NEGATIVE_INFINITY;
  let lastTrouble: string | undefined;

  /** An outage is reported once, and not at every attempt. */
  function note(trouble: string | undefined): void {
    if (trouble !== undefined && trouble !== lastTrouble) report(trouble);
    lastTrouble = trouble;
  }

  async function run(mail: Row<'OutgoingMail'>): Promise<Failure<'OutgoingMail'> | 'done'> {
    const message = await compose(mail);
    if (message === 'unreadable') return { next: 'give up', values: { problem: 'UNREADABLE', replyCode: null } };
    // One that has failed before stays in the list of failures, as it was.
    if (message === 'withdrawn')
      return mail.problem ? { next: 'give up', values: { attempts: mail.attempts } } : 'done';
    const failure = await transport.send(message);
    const waits = failure && NEXT[failure.problem] !== 'give up';
    note(waits ? `mail waits, because the server at SMTP_URL does not take it (${failure.cause})` : undefined);
    if (!failure) return 'done';
    return { next: NEXT[failure.problem], values: { problem: failure.problem, replyCode: failure.replyCode } };
  }

  async function whenIdle(): Promise<void> {
    transport.disconnect();
    if (clock().getTime() - sweptAt < HOUR) return;
    sweptAt = clock().getTime();
    await withWriter(store.db, sweep, clock());
  }

  const onError = ({ name }: Error): void => note(`the mail queue cannot be worked on (${name})`);
  const worker = startWorker(store, clock, { ...MAIL, run, whenIdle, onError });
  return {
    deliver: worker.drain,
    async stop(graceMs) {
      const cutOff = setInterval(() => transport.disconnect(), graceMs);
      await worker.stop();
      clearInterval(cutOff);
    },
  };
}
