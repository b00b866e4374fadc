import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { vi } from 'vitest';

export const SITE = 'https://club.example.org';

const refusal = (reply) => Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });

/**
 * A real SMTP server on loopback. `received` holds each message as mailparser reads it, with `recipients` from the
 * envelope. Set `replyTo(address)` to refuse with a code or a whole reply, or `hold()` to delay or refuse a message.
 */
export async function startSmtp(options = {}) {
  let server;
  const smtp = {
    received: [],
    port: 0,
    replyTo: () => undefined,
    hold: async () => {},
    async start() {
      server = new SMTPServer({
        authOptional: true,
        disableReverseLookup: true,
        hideSTARTTLS: true,
        closeTimeout: 1,
        logger: false,
        ...options,
        onRcptTo({ address }, _session, done) {
          const reply = smtp.replyTo(address);
          done(reply && refusal(typeof reply === 'number' ? `${reply} <${address}>: not taken` : reply));
        },
        async onData(stream, { envelope }, done) {
          const recipients = envelope.rcptTo.map(({ address }) => address);
          // A client that is killed leaves its message unfinished.
          const parsed = await simpleParser(stream).catch(done);
          if (!parsed) return;
          const message = Object.assign(parsed, { recipients });
          const reply = await smtp.hold(message);
          if (reply) return done(refusal(reply));
          smtp.received.push(message);
          done();
        },
      });
      // A client that is killed resets its connection.
      server.on('error', () => {});
      await once(server.listen(smtp.port, '127.0.0.1'), 'listening');
      smtp.port = server.server.address().port;
      smtp.settings = {
        smtpUrl: `smtp://127.0.0.1:${smtp.port}`,
        mailFrom: 'Doorlist <post@example.org>',
        publicUrl: SITE,
      };
    },
    stop: () => new Promise((stopped) => server.close(stopped)),
    to: (address) => smtp.received.filter(({ recipients }) => recipients.some((one) => one.toLowerCase() === address)),
    /** The `count`th message to an address, once it has come. */
    next: (address, count = 1, timeout = 20_000) =>
      vi.waitUntil(() => smtp.to(address)[count - 1], { timeout, interval: 20 }),
  };
  await smtp.start();
  return smtp;
}

export const linkIn = ({ text }) => /https?:\/\/\S+code=\S+/.exec(text)[0];
export const codeIn = (message) => new URL(linkIn(message)).searchParams.get('code');
