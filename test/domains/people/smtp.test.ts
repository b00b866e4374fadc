import { afterAll, beforeEach, expect, test } from 'vitest';
import { smtpTransport } from '../../../src/mail/smtp.ts';
import { startSmtp } from '../../support/smtp.ts';

const smtp = await startSmtp();
afterAll(() => smtp.stop());
beforeEach(() => void Object.assign(smtp, { received: [], replyTo: () => undefined, hold: async () => {} }));

const LETTER = { id: 'one', to: 'sender@example.org', language: 'en', subject: 'Hello', text: 'We sing.' };

function send({ url = smtp.settings.smtpUrl, from = 'post@example.org' } = {}) {
  const transport = smtpTransport({ url, from, host: 'example.org' });
  return transport.send(LETTER).finally(transport.rest);
}

test('only a refusal that is about the recipient gives a message up', async () => {
  const cases = [
    ['RCPT', '554 5.7.1 <post@example.org>: Sender address rejected: Access denied', 'UNREACHABLE'],
    ['RCPT', '550 5.1.0 <post@example.org>: Sender address rejected: User unknown', 'UNREACHABLE'],
    ['RCPT', '554 5.7.1 <sender@example.org>: Recipient address rejected: Access denied', 'UNREACHABLE'],
    ['RCPT', '530 5.7.0 Authentication required', 'UNREACHABLE'],
    ['RCPT', '550 5.4.5 Daily user sending limit exceeded', 'UNREACHABLE'],
    ['RCPT', '550 relay not permitted', 'UNREACHABLE'],
    ['DATA', '554 5.7.0 limit exceeded', 'UNREACHABLE'],
    ['DATA', '554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException', 'UNREACHABLE'],
    ['DATA', '550 Message rejected', 'UNREACHABLE'],
    ['RCPT', '450 4.2.0 Greylisted', 'DEFERRED'],
    ['RCPT', '550 5.1.1 <sender@example.org>: User unknown in relay recipient table', 'REFUSED'],
    ['RCPT', '552 5.2.2 Mailbox is over its limit', 'REFUSED'],
    ['RCPT', '556 5.1.10 Domain does not accept mail', 'REFUSED'],
    ['RCPT', '550 Unrouteable address', 'REFUSED'],
    ['DATA', '550 5.1.1 No such mailbox', 'REFUSED'],
  ];
  const outcomes = await Promise.all(
    cases.map(async ([at, reply]) => {
      const relay = await startSmtp();
      relay[at === 'RCPT' ? 'replyTo' : 'hold'] = () => reply;
      return [at, reply, (await send({ url: relay.settings.smtpUrl }).finally(relay.stop)).problem];
    }),
  );
  expect(outcomes).toEqual(cases);
});

test('a reply is passed on for the log without addresses and links', async () => {
  smtp.hold = () => '554 5.7.1 <nia@example.org>: https://club.example.org/sign-in?code=secret is listed';
  expect((await send()).cause).toBe('EMESSAGE: Message failed: 554 5.7.1 … … is listed');
});

test.each([
  ['Choir (Oslo) <post@example.org>', 'Choir (Oslo)'],
  ['Choir: Tenors, Basses; all <post@example.org>', 'Choir: Tenors, Basses; all'],
  ['"Choir, \\"the\\" one" <post@example.org>', 'Choir, "the" one'],
  ['"Sang" på "Ås" <post@example.org>', '"Sang" på "Ås"'],
  ['post@example.org', ''],
])('the sender %s goes out as typed', async (from, name) => {
  await send({ from });
  expect(smtp.received[0].from.value).toEqual([{ name, address: 'post@example.org' }]);
});

test.each([
  ['smtps', { secure: true }],
  ['smtp', { hideSTARTTLS: false }],
])('%s is encrypted', async (scheme, options) => {
  const secure = [];
  const onMailFrom = (_address, session, done) => done(void secure.push(session.secure));
  const relay = await startSmtp({ ...options, onMailFrom });
  await send({ url: `${scheme}://localhost:${relay.port}` }).finally(relay.stop);
  expect([secure, relay.received.length]).toEqual([[true], 1]);
});
