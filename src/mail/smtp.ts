import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createTransport, type SendMailOptions, type Transporter } from 'nodemailer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';
import type SMTPPool from 'nodemailer/lib/smtp-pool';
import { isMailable } from '../support/email.ts';
import { MINUTE, SECOND } from '../support/time.ts';
import type { MailMessage, SendFailure, Transport } from './transport.ts';

interface SmtpSettings {
  readonly url: string;
  readonly from: string;
  /** The right-hand side of every Message-ID. */
  readonly host: string;
}

const CONNECTIONS = 4;
const CONNECT_WITHIN = 10 * SECOND;

interface SmtpError extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
}

// RFC 3463's status codes. After DATA, a full mailbox can be the sender's own.
const NO_SUCH_RECIPIENT = /^5\.1\.([1-46]|10)$/;
const RECIPIENT_TAKES_NOTHING = /^5\.(2\.[1-4]|4\.[14]|6\.7)$/;
const SAYS_NOTHING = /^(5\.[015]\.0)?$/;
/** A reply without a specific status is judged by RFC 5321's mailbox codes, unless its words blame the relay. */
const MAILBOX_CODES = [501, 550, 551, 552, 553, 556];
const ABOUT_THE_RELAY = /relay|authenticat|authori[sz]|log ?in|client|limit|too many|sending|daily|spam|block|polic/i;

/** A reply can repeat an address, or a link of the message. */
function withoutSecrets(reply: string): string {
  return reply.replace(/\S+@\S+|\S*code=\S+/g, '…').replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Relays also refuse the sender, a missing login and a spent quota with 5xx, and often only at RCPT or after DATA. */
function refusesRecipient({ command, response = '', responseCode = 0 }: SmtpError): boolean {
  const reply = withoutSecrets(response);
  const status = /^\d+[ -]#?(\d\.\d+\.\d+)/.exec(reply)?.[1] ?? '';
  if (responseCode < 500 || /\bsender|\bfrom address/i.test(reply)) return false;
  if (command !== 'RCPT TO') return command === 'DATA' && NO_SUCH_RECIPIENT.test(status);
  if (NO_SUCH_RECIPIENT.test(status) || RECIPIENT_TAKES_NOTHING.test(status)) return true;
  if (!SAYS_NOTHING.test(status) || !MAILBOX_CODES.includes(responseCode)) return false;
  return /user unknown|unknown user|no such user/i.test(reply) || !ABOUT_THE_RELAY.test(reply);
}

function failureOf(error: SmtpError): SendFailure {
  const { code = 'Error', command = '', responseCode: replyCode = null, message } = error;
  const deferred = replyCode !== null && replyCode < 500 && replyCode !== 421 && ['RCPT TO', 'DATA'].includes(command);
  const problem = refusesRecipient(error) ? 'REFUSED' : deferred ? 'DEFERRED' : 'UNREACHABLE';
  return { problem, replyCode, cause: `${code}: ${withoutSecrets(message)}` };
}

/** Given as one text, a name would be read as a header is: brackets as a comment, and a colon as a group. */
function senderOf(from: string): { name: string; address: string } {
  const [, typed = '', address = from] = /^(.*?)\s*<(.*)>$/s.exec(from) ?? [];
  const quoted = /^"((?:[^"\\]|\\.)*)"$/.exec(typed)?.[1];
  return { name: quoted?.replace(/\\(.)/g, '$1') ?? typed, address };
}

function sendOptionsOf(message: MailMessage, { from, host }: SmtpSettings): SendMailOptions {
  const subject = message.subject.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return {
    from: senderOf(from),
    to: { name: '', address: message.to },
    messageId: `<${message.id}@${host}>`,
    // Left as it is, a mail program would decode what only looks like an encoded word.
    subject: subject.includes('=?') ? encodeWord(subject, 'B', 52) : subject,
    text: message.text,
    attachments: message.attachments?.slice(),
    headers: {
      'Content-Language': message.language,
      'Auto-Submitted': 'auto-generated',
      ...(message.unsubscribeUrl && {
        'List-Unsubscribe': { prepared: true, value: `<${message.unsubscribeUrl}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
  };
}

/** Nodemailer has one time for connecting and the greeting together, and no way to cut a connection off. */
function socketOpener(open: Set<Socket>): SMTPPool['getSocket'] {
  return ({ host, port, secure, localAddress }, done) => {
    const connection = connect({ host, port: Number(port) || (secure ? 465 : 587), localAddress, keepAlive: true });
    open.add(connection.once('close', () => open.delete(connection)));
    once(connection, 'connect', { signal: AbortSignal.timeout(CONNECT_WITHIN) }).then(
      () => done(null, { connection }),
      (error: Error) => {
        connection.destroy();
        done(error.name === 'AbortError' ? new Error('Connection timeout') : error);
      },
    );
  };
}

function openPool(url: string, sockets: Set<Socket>): Transporter {
  // A relay on the same machine seldom has a certificate for `localhost`, and nobody can get between the two.
  const onLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(new URL(url).hostname);
  return createTransport({
    url,
    pool: true,
    maxConnections: CONNECTIONS,
    maxRequeues: 0,
    getSocket: socketOpener(sockets),
    // RFC 5321, 4.5.3.2. Whoever gives up sooner on a message that the relay is still checking sends it twice.
    connectionTimeout: CONNECT_WITHIN + 5 * MINUTE,
    greetingTimeout: 5 * MINUTE,
    socketTimeout: 10 * MINUTE,
    disableFileAccess: true,
    disableUrlAccess: true,
    tls: { rejectUnauthorized: !onLoopback },
  });
}

export function smtpTransport(settings: SmtpSettings): Transport {
  const sockets = new Set<Socket>();
  let pool: Transporter | undefined;
  return {
    async send(message) {
      if (!isMailable(message.to)) return { problem: 'REFUSED', replyCode: null, cause: 'malformed address' };
      try {
        pool ??= openPool(settings.url, sockets);
        await pool.sendMail(sendOptionsOf(message, settings));
        return undefined;
      } catch (error) {
        return failureOf(error as SmtpError);
      }
    },
    disconnect() {
      pool?.close();
      pool = undefined;
      for (const socket of sockets) socket.destroy();
    },
  };
}
