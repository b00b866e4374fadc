import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { readConfig } from '../../src/server/config.ts';
import { useApi } from '../support/api.ts';
import { hasChromium, launchChromium } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { linkIn, SITE, startSmtp } from '../support/smtp.ts';
import { audit } from './axe.ts';
import { withControls } from './controls.ts';
import { PHONE } from './driver.ts';

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
const person = (name) => ({
  id: name.split(' ')[0].toLowerCase(),
  name,
  email: `${name.split(' ')[0].toLowerCase()}@example.org`,
});
const open = { organization: 'choir', visibility: 'PUBLIC', status: 'OPEN' };
const CODE = 'AAAAABBBBBCCCCCDDDDD';
const LATENCY_MS = 120;

const CHOIR = {
  users: [
    'Olga Owner',
    'Dag Door',
    'Vera Door',
    'Lea Late',
    'Mia Moss',
    'Ada Alder',
    'Bo Birch',
    'Cy Cedar',
    'Gus Guest',
    'Ben Banned',
  ].map(person),
  organizations: [{ id: 'choir', name: 'Lantern Choir', owner: 'olga', visibility: 'PUBLIC', timeZone: 'Europe/Oslo' }],
  organizationRequests: [
    { id: 'kites', requester: 'gus', name: 'Kite Club', status: 'REJECTED', reviewNote: 'There is one already.' },
  ],
  members: [
    ...['dag', 'vera', 'lea', 'mia'].map((user) => ({ organization: 'choir', user })),
    { organization: 'choir', user: 'ben', status: 'BANNED' },
  ],
  roles: [{ organization: 'choir', name: 'Doorkeeper', permissions: ['ticket:check_in'] }],
  grants: [
    ...['dag', 'vera'].map((user) => ({ user, role: 'Doorkeeper', on: 'Event:gala' })),
    { user: 'lea', role: 'Doorkeeper', on: 'Event:gala', startsAt: inDays(1) },
  ],
  questionnaires: [
    {
      id: 'voice',
      organization: 'choir',
      name: 'Before the camp',
      passScore: 100,
      questions: [
        {
          text: 'Do you bring a tent?',
          kind: 'SINGLE_CHOICE',
          options: [{ text: 'I do', correct: true }, { text: 'I do not' }],
        },
        { text: 'Any allergies?', required: false },
      ],
    },
  ],
  events: [
    {
      ...open,
      id: 'gala',
      name: 'Winter Gala',
      description: 'Songs, and <b>cake</b> afterwards.',
      place: 'The old boathouse',
      startsAt: '2040-07-01T17:00:00Z',
      endsAt: '2040-07-01T20:00:00Z',
      requiresTicket: false,
      confirmByMail: true,
    },
    {
      ...open,
      id: 'camp',
      name: 'Song Camp',
      startsAt: inDays(-2),
      endsAt: inDays(2),
      questionnaires: ['voice'],
      potluckOpen: true,
    },
    { ...open, id: 'small', name: 'Small Salon', capacity: 3 },
    { ...open, id: 'last', name: 'Last Seat', capacity: 1 },
    { ...open, id: 'old', name: 'Old Concert', startsAt: inDays(-9) },
  ],
  ticketTiers: [
    { id: 'stalls', event: 'gala', name: 'Stalls', price: 25000, currency: 'NOK', quantity: 12 },
    { id: 'choir', event: 'gala', name: 'Choir seats', purchasableBy: 'MEMBERS' },
    ...['Sofa', 'Floor'].map((name) => ({ id: name.toLowerCase(), event: 'small', name, quantity: 10 })),
  ],
  tickets: [
    { id: 'ada', tier: 'stalls', user: 'ada', code: CODE },
    { id: 'cy', tier: 'stalls', user: 'cy', status: 'PENDING', price: 25000, currency: 'NOK' },
    ...['ada', 'bo', 'cy'].map((user) => ({ id: `sofa-${user}`, tier: 'sofa', user })),
    { id: 'returned', tier: 'sofa', user: 'mia', status: 'CANCELLED' },
  ],
  rsvps: [
    { event: 'gala', user: 'bo' },
    { event: 'small', user: 'ada' },
  ],
  potluckItems: [{ id: 'soup', event: 'camp', creator: 'olga', name: 'Soup' }],
};

describe.skipIf(!hasChromium)('an evening, on slow phones in New York and with the default limits', async () => {
  const smtp = await startSmtp();
  const api = useApi({ recheckRows: false });
  const folder = mkdtempSync(join(tmpdir(), 'doorlist-camera-'));
  const camera = join(folder, 'camera.y4m');
  let browser;
  let server;
  let phones = [];
  let faults = [];
  const streams = new Set();

  beforeAll(async () => {
    const fake = ['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'];
    browser = await launchChromium([...fake, `--use-file-for-fake-video-capture=${camera}`]);
    const { rateLimit, writeLimit } = readConfig({});
    server = await startTestServer(api.store, {
      ...smtp.settings,
      rateLimit,
      writeLimit,
      mailSignIn: 'on',
      recheckRows: false,
    });
  });
  afterAll(async () => {
    await Promise.all([browser.close(), server.close()]);
    await smtp.stop();
    rmSync(folder, { recursive: true });
  });
  beforeEach(() => {
    [smtp.received, phones, faults] = [[], [], []];
    return api.load(CHOIR);
  });
  afterEach(async ({ task }) => {
    for (const { page } of phones) {
      if (task.result?.state === 'fail') console.error((await page.locator('body').ariaSnapshot()).slice(0, 1800));
      await page.context().close();
    }
    expect(faults).toEqual([]);
  });

  async function phone(user, path, locale = 'en-GB') {
    const page = await browser.newPage({
      viewport: PHONE,
      locale,
      timezoneId: 'America/New_York',
      reducedMotion: 'reduce',
    });
    page.setDefaultTimeout(20_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on('response', (response) => response.status() === 429 && faults.push('429'));
    page.on('request', (request) => request.url().includes(server.origin) || faults.push(request.url()));
    page.on(
      'response',
      (response) => /event-stream/.test(response.headers()['content-type'] ?? '') && streams.add(page),
    );
    const network = await page.context().newCDPSession(page);
    await network.send('Network.enable');
    await network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: LATENCY_MS,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
    if (user)
      await page.addInitScript((token) => sessionStorage.setItem('doorlist token', token), await api.token(user));
    const ui = withControls({
      page,
      visit: (to) => page.goto(to.startsWith(SITE) ? to.replace(SITE, server.origin) : `${server.origin}/${to}`),
      /** A button that has just replaced another takes no tap for a moment. */
      tap: (name) => sleep(550).then(() => ui.press(name)),
      async tapTwice(name) {
        await ui.button(name).scrollIntoViewIfNeeded();
        const { x, y, width, height } = await ui.button(name).boundingBox();
        // In the page, so that a busy machine cannot stretch the time between the two.
        await page.evaluate(
          async ([x, y]) => {
            document.elementFromPoint(x, y).closest('button')?.click();
            await new Promise((resolve) => setTimeout(resolve, 300));
            document.elementFromPoint(x, y).closest('button')?.click();
          },
          [x + width / 2, y + height / 2],
        );
      },
      async look(what, checked = true) {
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: `${process.env.SCREENSHOTS}/${what}.png`, fullPage: true });
        expect(await page.locator('body').innerText()).not.toMatch(
          /\b[A-Z]\w+:\w|\w:[a-z]+_|\bUTC\b|input\.|undefined|null/,
        );
        if (checked) await audit(ui, what, [PHONE]);
      },
    });
    phones.push(ui);
    await ui.visit(path);
    return ui;
  }
  const inConsole = (tab, event, view = '') =>
    `console#${new URLSearchParams({ organization: 'Organization:choir', tab, id: `Event:${event}`, view })}`;
  const act = async (as, call) => (await api.data(`mutation { result: ${call} }`, { as })).result;
  const stored = (id) => api.store.db.event.findUnique({ where: { id } });

  /** Chromium decodes the picture, and its fake camera then shows it. */
  async function holdUp({ page }, png) {
    const side = 480;
    const grey = await page.evaluate(
      async ([src, side]) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const canvas = new OffscreenCanvas(side, side).getContext('2d');
        canvas.drawImage(image, 0, 0, side, side);
        return btoa(
          Array.from(
            { length: side * side },
            (
              (data) => (_, at) =>
                String.fromCharCode(data[at * 4])
            )(canvas.getImageData(0, 0, side, side).data),
          ).join(''),
        );
      },
      [`data:image/png;base64,${png.toString('base64')}`, side],
    );
    const header = Buffer.from(`YUV4MPEG2 W${side} H${side} F5:1 Ip A1:1 C420jpeg\nFRAME\n`);
    writeFileSync(camera, Buffer.concat([header, Buffer.from(grey, 'base64'), Buffer.alloc((side * side) / 2, 128)]));
  }

  test('a member follows a shared link, signs in, reserves a ticket, and gives it up', async () => {
    const ui = await phone(null, 'attend?event=gala');
    await ui.see(/19:00.*22:00.*(CEST|Central European)/);
    await ui.see('<b>cake</b>');
    await ui.look('event');
    const loaded = await ui.page.evaluate(() =>
      performance.getEntriesByType('resource').map((one) => one.encodedBodySize),
    );
    expect(loaded.reduce((sum, bytes) => sum + bytes)).toBeLessThan(40_000);
    await ui.page.getByLabel('E-mail address').fill('mia@example.org');
    await ui.press('Send me a link');
    const link = linkIn(await smtp.next('mia@example.org'));
    await ui.visit(link);
    await ui.press('Sign in');
    await ui.button('Reserve a ticket: Stalls').waitFor();
    await ui.look('tickets');
    await ui.tapTwice('Reserve a ticket: Stalls');
    await ui.see(/Pay NOK\s250.00 to the organizers/);
    await ui.look('ticket');
    const tickets = await api.store.db.ticket.findMany({ where: { userId: 'mia', eventId: 'gala' } });
    expect(tickets).toHaveLength(1);
    expect((await smtp.next('mia@example.org', 2)).text).toContain(tickets[0].code);
    await sleep(550);
    expect(await ui.download('Add to my calendar')).toContain('DTSTART:20400701T170000Z');

    await ui.visit(link);
    await ui.press('Sign in');
    await ui.see('This link has been used');
    await ui.follow('Continue with the account that is signed in');
    await ui.page.getByText('I cannot come').click();
    await ui.press('Give up my place');
    await ui.see('Are you coming?');
    expect(await api.store.db.ticket.count({ where: { userId: 'mia', status: { not: 'CANCELLED' } } })).toBe(0);
  });

  test('a guest answers questions, says yes and brings soup, in Norwegian', async () => {
    const ui = await phone('ada', 'attend?event=camp', 'nb-NO');
    await ui.press('Send svarene');
    await ui.see('«Do you bring a tent?» må besvares.');
    await ui.look('questions');
    await ui.page.getByLabel('I do', { exact: true }).check();
    await ui.press('Send svarene');
    await ui.button('Kanskje').waitFor();
    await ui.tap('Ja, jeg kommer');
    await ui.see('Du har plass.');
    await sleep(550);
    await ui.tapTwice('Jeg tar med dette: Soup');
    await ui.see('Du tar med dette.');
    await ui.look('potluck');
    expect(await api.store.db.potluckItem.findFirst()).toMatchObject({ claimedById: 'ada' });
  });

  test('a stranger is told why not, asks to join, and reads the answers, in German', async () => {
    const ui = await phone('gus', 'attend?event=last', 'de');
    await ui.see('Kommen Sie?');
    await act('bo', 'setRsvp(event: "Event:last", status: YES) { id }');
    await ui.press('Ja, ich komme');
    await ui.see('Diese Veranstaltung ist ausgebucht.');
    await ui.visit('attend?event=gala');
    await ui.see('Für Mitglieder · Für Sie nicht erhältlich');
    await ui.press('Mitgliedschaft anfragen');
    await ui.see('Sie haben die Mitgliedschaft angefragt.');
    await ui.tap('Ja, ich komme');
    await ui.see('Sie haben einen Platz.');

    const olga = await phone('olga', 'console#organization=Organization:choir&tab=requests');
    await olga.press('Decline Gus Guest');
    await olga.field('Note').fill('Try again in spring.');
    await olga.save('Declined Gus Guest.', 'Decline');
    await olga.visit(inConsole('event', 'gala'));
    await olga.choose('More actions', 'Call off');
    await olga.field('Message').fill('The boathouse is flooded.');
    await olga.save('The mail is on its way.', 'Call off the event');
    expect(await smtp.next('bo@example.org')).toMatchObject({ subject: 'Called off: Winter Gala' });

    await ui.follow('Ihre Tickets und Anfragen');
    for (const text of ['Diese Veranstaltung ist abgesagt.', 'Try again in spring.', 'There is one already.'])
      await ui.see(text);
    await ui.page.getByAltText('Ihr QR-Code für den Einlass').waitFor();
    expect(await ui.download('Meinen Kalender aktualisieren')).toContain('STATUS:CANCELLED');
    await ui.look('own');
    await ui.visit('attend?event=gala');
    await ui.see('Diese Veranstaltung ist abgesagt.');
    expect(await ui.page.locator('details').count()).toBe(0);
  });

  test('a banned person is not offered an invitation, and a network past its limit is promised no link', async () => {
    const { code } = await act('olga', 'createInvitationLink(on: "Organization:choir") { code }');
    const ben = await phone('ben', `invitation?code=${code}`);
    await ben.see('You cannot accept this invitation');
    expect(await ben.button('Accept the invitation').count()).toBe(0);

    const ui = await phone(null, 'attend');
    await ui.page.getByLabel('E-mail address').fill('mia@example.org');
    const mailer = server.services.postOffice.mailerFor({
      request: { socket: { remoteAddress: '127.0.0.1' }, headers: {} },
    });
    while (await mailer.countSignInRequest());
    await ui.press('Send me a link');
    await ui.see('No link was sent');
  });

  test('two volunteers work the door with a camera, a list and a failing network', async () => {
    const [dag, vera] = [await phone('dag', inConsole('door', 'gala')), await phone('vera', inConsole('door', 'gala'))];
    await vera.see('0 of 3 checked in');
    await server.request('mutation { setRsvp(event: "Event:gala", status: YES) { id } }', { as: 'mia' });
    await holdUp(dag, (await smtp.next('mia@example.org')).attachments[0].content);
    // Both hold a stream open, and so do not depend on asking again.
    await expect
      .poll(() => [dag, vera].map(({ page }) => streams.has(page)), { timeout: 20_000 })
      .toEqual([true, true]);
    await dag.press('Scan QR codes');
    await dag.see('Mia Moss is checked in.');
    await vera.see('1 of 4 checked in');
    await vera.button('Undo the check-in of Mia Moss').waitFor();
    await dag.look('door', false);
    await dag.press('Stop scanning');

    await vera.tapTwice('Check in Bo Birch');
    await dag.see('2 of 4 checked in');
    await vera.see('Bo Birch is checked in.');
    const code = vera.page.getByLabel('Ticket code');
    const type = () => code.fill(CODE).then(() => code.press('Enter'));
    const held = [];
    await vera.page.route('**/graphql', (route) =>
      /checkInGuest/.test(route.request().postData()) ? held.push(route) : route.continue(),
    );
    await type();
    await vera.see('Checking…');
    expect(await vera.page.getByText('Bo Birch is checked in.').count()).toBe(0);
    await expect.poll(() => held.length).toBe(1);
    await held[0].abort('internetdisconnected');
    await vera.see('No answer came');
    expect(await code.inputValue()).toBe(CODE);
    await vera.page.unroute('**/graphql');
    await code.press('Enter');
    await dag.see('3 of 4 checked in');
    await vera.see('Ada Alder is checked in.');
    await type();
    await vera.see(/^Ada Alder was already checked in at \d\d:\d\d\.$/);
    await vera.look('refused');
    expect(await api.store.db.rsvp.count({ where: { checkedInAt: { not: null } } })).toBe(2);

    const search = '{ eventGuests(event: "Event:gala", filter: { name: "a" }) { totalCount } }';
    for (let searches = 0; searches < 65; searches++)
      expect((await server.request(search, { as: 'vera' })).errors).toBeUndefined();
    await vera.search('cedar');
    await vera.button('Undo the check-in of Bo Birch').waitFor({ state: 'detached' });
    await vera.see('Not yet paid');
    await (await phone('lea', inConsole('door', 'gala'))).see('it has not begun yet or is over');
  });

  test('an organizer sees true counts, and edits, withdraws and cancels only what she means to', async () => {
    const ui = await phone('olga', inConsole('event', 'small', 'tickets'));
    await ui.see('None, the event is full', ui.row('Floor'));
    await ui.see('Needs a ticket');
    await ui.page.getByRole('link', { name: /^Guest list\s*3$/ }).click();
    await ui.choose('Change the place of Ada Alder', 'Cancel the ticket');
    await ui.see('Their yes is withdrawn too');
    await ui.save('The ticket of Ada Alder is cancelled.', 'Cancel the ticket');
    await ui.page.getByRole('link', { name: /^Guest list\s*2$/ }).waitFor();
    await act('mia', 'purchaseTicket(tier: "TicketTier:sofa") { id }');
    await ui.page.getByRole('link', { name: /^Guest list\s*3$/ }).waitFor();
    await ui.follow('Tickets');
    await ui.choose('Change Floor', 'Edit');
    await ui.field('Price').fill('0.004');
    await ui.see('A price in EUR has at most 2 decimals.');
    expect(await ui.button('Save').isDisabled()).toBe(true);
    expect(await ui.field('Currency').locator('option[value=EUO]').count()).toBe(0);
    await ui.field('Price').fill('4,50');
    await ui.see('In Oslo time.', ui.dialog());
    await ui.save('Floor is saved.');
    await ui.see('€4.50');
    await ui.choose('Change Sofa', 'Withdraw');
    await ui.save('Sofa is withdrawn.', 'Withdraw');
    await ui.see('Sale ended', ui.row('Sofa'));
    await ui.look('tiers', false);

    await ui.visit(inConsole('event', 'gala'));
    await ui.see('Answered yes', ui.row('Bo Birch'));
    await ui.choose('Change the place of Cy Cedar', 'Confirm payment');
    await ui.save(/Cy Cedar has paid NOK\s250.00/, 'Confirm payment');
    await ui.press('Edit');
    expect(await ui.field('Starts').inputValue()).toBe('2040-07-01T19:00');
    await act('olga', 'updateEvent(id: "Event:gala", input: { visibility: PRIVATE }) { id }');
    await ui.field('Ends').fill('2040-07-01T23:00');
    await ui.look('editor', false);
    await ui.save('Winter Gala is saved.');
    expect(await stored('gala')).toMatchObject({ visibility: 'PRIVATE', endsAt: new Date('2040-07-01T21:00:00Z') });
    await ui.choose('More actions', 'Mail the guests');
    await ui.field('Subject').fill('An hour longer');
    await ui.field('Message').fill('We end at eleven.');
    await ui.page.keyboard.press('Escape');
    expect(await ui.field('Message').inputValue()).toBe('We end at eleven.');
    await ui.save('The mail is on its way.', 'Send');
    expect((await smtp.next('bo@example.org')).subject).toBe('An hour longer');
    await ui.follow('Access');
    await ui.press('Give access');
    await ui.see('1 Jul 2040, 19:00 (Oslo time)', ui.dialog());
    await ui.see('In New York time. Leave empty for no end.', ui.dialog());
  });

  test('a camp and an undated event are coming, a draft is made and deleted, and the members are mailed', async () => {
    await api.store.db.user.update({ where: { id: 'dag' }, data: { level: 'ADMIN' } });
    const ui = await phone('dag', inConsole('events', ''));
    for (const name of ['Song Camp', 'Small Salon']) await ui.see(name);
    await ui.follow('Past');
    await ui.see('Old Concert');
    expect(await ui.row(/Song Camp|Small Salon/).count()).toBe(0);
    await ui.press('New event');
    await ui.field('Name').fill('Picnic');
    await ui.save('Picnic is saved.', 'Create draft');
    expect(await api.store.db.event.findFirst({ where: { name: 'Picnic' } })).toMatchObject({ confirmByMail: true });
    await ui.choose('More actions', 'Delete the draft');
    await ui.save('Picnic is deleted.', 'Delete the draft');
    await ui.visit(inConsole('overview', ''));
    await ui.press('Mail the members');
    await ui.field('Subject').fill('No picnic');
    await ui.field('Message').fill('It rains.');
    await ui.save('The mail is on its way.', 'Send');
    expect((await smtp.next('mia@example.org')).subject).toBe('No picnic');
  });
});
