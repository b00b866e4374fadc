import { Access } from '../../access/decisions/access.ts';
import { Facts } from '../../access/decisions/facts.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { composeMail, type MailLinks } from '../../domains/mail/compose.ts';
import type { Mailer } from '../../mail/mailer.ts';
import { unsubscribeCode } from '../../mail/opt-out.ts';
import { createSeal, type Seal } from '../../mail/seal.ts';
import { smtpTransport } from '../../mail/smtp.ts';
import { Mailbox, type Transport } from '../../mail/transport.ts';
import { type MailWorker, type MailWorkerOptions, startMailWorker } from '../../mail/worker.ts';
import type { Store } from '../../store/store.ts';
import { addressReader } from '../client-address.ts';
import { type Config, SettingError, variableOf } from '../config.ts';
import type { Exchange, Incoming } from '../exchange.ts';
import { createCounters } from '../limits/counters.ts';
import type { Logger } from '../log.ts';
import { linkTo } from './links.ts';

export interface PostOfficeOptions {
  readonly store: Store;
  readonly config: Config;
  readonly secrets: readonly string[];
  readonly log: Logger;
  readonly clock: () => Date;
  /** Mail concerns built-in types only, so any system's will do. */
  readonly catalogue: Catalogue;
  /** Without a mail server, mail goes to a page. */
  readonly demo: boolean;
}

/** One instance's share of everything to do with mail. */
export interface PostOffice {
  readonly unsubscribeSeal: Seal;
  readonly mailbox: Mailbox | undefined;
  /** Undefined where no mail is set up. */
  readonly worker: MailWorker | undefined;
  mailerFor(exchange: Exchange): Mailer;
  close(): Promise<void>;
}

const HOUR_IN_SECONDS = 3600;

function smtpOf({ smtpUrl: url, mailFrom: from, publicUrl }: Config): Transport | undefined {
  return url && from && publicUrl ? smtpTransport({ url, from, host: new URL(publicUrl).hostname }) : undefined;
}

export function openPostOffice({ store, config, secrets, log, clock, catalogue, demo }: PostOfficeOptions): PostOffice {
  const smtp = smtpOf(config);
  const mailbox = demo && !smtp ? new Mailbox() : undefined;
  const transport = smtp ?? mailbox;
  const signsIn = config.mailSignIn === 'on';
  const needed = `${variableOf('smtpUrl')}, ${variableOf('mailFrom')} and ${variableOf('publicUrl')}`;
  if (signsIn && !transport) throw new SettingError(`${variableOf('mailSignIn')} needs ${needed}.`);
  if (config.smtpUrl && !smtp) log.warn(`no mail is sent, because that needs all of ${needed}`);

  const [linkSeal, unsubscribeSeal] = [createSeal(secrets, 'queued links'), createSeal(secrets, 'unsubscribing')];
  // The demo has no public URL, so its letters point at wherever it was last asked.
  let lastAsked: Pick<Incoming, 'socket'> | undefined;
  const links: MailLinks = {
    openLink: linkSeal.open,
    eventUrl: (event) => linkTo(config, 'attend', { event }, lastAsked),
    unsubscribeUrl: (to) => linkTo(config, 'unsubscribe', { code: unsubscribeCode(unsubscribeSeal, to) }, lastAsked),
  };
  const compose: MailWorkerOptions['compose'] = async (mail) => {
    const access = await Access.load(new Facts(store.db, catalogue), { now: clock(), banScope: config.banScope }, null);
    return composeMail(access, mail, links);
  };
  const worker = transport && startMailWorker({ store, transport, compose, clock, report: (line) => log.warn(line) });

  const counters = createCounters(signsIn ? config.redisUrl : undefined, log, HOUR_IN_SECONDS);
  const addressOf = addressReader(config.trustedProxies);

  function mailerFor({ request, language }: Exchange): Mailer {
    const { localAddress, localPort } = request.socket;
    if (mailbox && localPort !== undefined) lastAsked = { socket: { localAddress, localPort } };
    return {
      sends: smtp !== undefined,
      queues: transport !== undefined,
      signsIn,
      invitationsPerDay: smtp ? config.invitationMailLimit : 0,
      language,
      linkTo: (page, parameters) => linkTo(config, page, parameters, request),
      seal: linkSeal.close,
      async countSignInRequest() {
        if (config.signInLimit === 0 || request.inProcess) return true;
        return (await counters.add(`signInLimit:${addressOf(request)}`, 1)).total <= config.signInLimit;
      },
    };
  }

  return {
    unsubscribeSeal,
    mailbox,
    worker,
    mailerFor,
    close: async () => void (await Promise.all([worker?.stop(config.shutdownTimeoutMs), counters.close()])),
  };
}
