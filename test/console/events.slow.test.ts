import { describe, expect, test } from 'vitest';
import { hasChromium } from '../support/browser.ts';
import { club, inDays, nameOf } from './club.ts';
import { PHONE, useConsole } from './driver.ts';

describe.skipIf(!hasChromium)('the events and records of a large club', () => {
  const ui = useConsole(club);

  test('an event is created, published and called off, and Cancel leaves it as it is', async () => {
    await ui.open('olga', { tab: 'events' });
    await ui.press('New event');
    await ui.field('Name').fill('Midsummer Row');
    await ui.field('Starts').fill(inDays(9).slice(0, 16));
    await ui.save('Midsummer Row is saved.', 'Create draft');
    const stored = () => ui.api.store.db.event.findFirst({ where: { name: 'Midsummer Row' } });
    expect(await stored()).toMatchObject({ status: 'DRAFT', startsAt: new Date(inDays(9)) });

    await ui.press('Publish');
    await ui.save('Midsummer Row is published.', 'Publish');
    await ui.follow('Tickets');
    await ui.press('New kind of ticket');
    await ui.field('Name').fill('Seat');
    await ui.field('Price').fill('19.99');
    await ui.save('Seat is saved.');
    await ui.see('€19.99');

    await ui.choose('More actions', 'Call off');
    await ui.press('Cancel');
    expect((await stored()).status).toBe('OPEN');
    await ui.choose('More actions', 'Call off');
    await ui.save('Midsummer Row is cancelled.', 'Call off the event');
    expect((await stored()).status).toBe('CANCELLED');
  });

  test('staff check more guests than the write limit in on a phone, by list, by name and by code', async () => {
    await ui.page.setViewportSize(PHONE);
    await ui.open('sam', { tab: 'event', id: 'Event:regatta' });
    await ui.follow('Open the door page');
    for (let arrived = 1; arrived <= 33; arrived++) {
      if (arrived === 26) await ui.press('Next page');
      await ui.page
        .getByRole('button', { name: /^Check in ./ })
        .first()
        .click();
      await ui.see(`${arrived} of 400 checked in`);
    }
    await ui.search(nameOf(399));
    await ui.press(`Check in ${nameOf(399)}`);
    await ui.see(`${nameOf(399)} is checked in.`);

    const { code } = await ui.api.store.db.ticket.findUnique({ where: { id: 't398' } });
    for (const outcome of [`${nameOf(398)} is checked in.`, 'was already checked in']) {
      await ui.page.getByLabel('Ticket code').fill(code);
      await ui.page.keyboard.press('Enter');
      await ui.see(outcome);
    }
    await ui.see('35 of 400 checked in');
    await ui.press(`Undo the check-in of ${nameOf(399)}`);
    await ui.see('34 of 400 checked in');

    await ui.follow('The event');
    await ui.page.getByLabel('Status', { exact: true }).selectOption('CHECKED_IN');
    await ui.see('1–25 of 34');
  });

  test('a row of an own type is created, edited, given a loan and deleted', async () => {
    await ui.open('olga');
    await ui.follow('Equipment');
    await ui.see('1–25 of 120');
    await ui.press('New equipment');
    await ui.field('Name').fill('Racing eight');
    await ui.field('Cost').fill('30000');
    await ui.pick('Keeper', nameOf(800));
    await ui.save('The equipment is saved.');
    await ui.see(nameOf(800), ui.page.locator('dl'));

    await ui.press('Edit');
    await ui.field('Cost').fill('28000');
    await ui.save('The equipment is saved.');
    await ui.see('28000');
    await ui.press('New loan');
    await ui.save('The loan is saved.');
    await ui.see('Olga Owner', ui.page.getByRole('region', { name: 'Loans' }));
    const crew = ui.page.getByRole('region', { name: 'Crew' });
    await ui.press('Add', crew);
    await ui.pick('Who', nameOf(801));
    await ui.save('is added.', 'Add');
    await ui.see(nameOf(801), crew);

    await ui.choose('More actions', 'Delete');
    await ui.save('Racing eight is deleted.', 'Delete');
    await ui.see('1–25 of 120');
  });

  test('a denied field says why, a keeper edits only what is theirs, and the rules are in words', async () => {
    await ui.open('m600', { tab: 'own.Equipment' });
    await ui.search('Boat 77');
    await ui.follow('Boat 77');
    await ui.see(/^Needs “/);
    expect(await ui.button('Edit').count()).toBe(0);
    await ui.press('Why Cost is hidden');
    await ui.see(/^Denied/, ui.dialog());

    await ui.go({ tab: 'row', id: 'Equipment:boat1' });
    await ui.press('Edit');
    expect(await ui.field('Cost').inputValue()).toBe('100');
    expect(await ui.field('Keeper').count()).toBe(0);
    await ui.go({ tab: 'own.Equipment', view: 'rules' });
    await ui.see('is its keeper');
  });
});
