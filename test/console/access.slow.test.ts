import { describe, expect, test } from 'vitest';
import { hasChromium } from '../support/browser.ts';
import { freePort } from '../support/services.ts';
import { club, inDays, nameOf } from './club.ts';
import { useConsole } from './driver.ts';

describe.skipIf(!hasChromium)('access in a large club', () => {
  const ui = useConsole(club);
  const options = () => ui.page.getByRole('listbox').getByRole('option').filter({ hasText: /·/ });

  test('every one of the 308 grants is listed', async () => {
    await ui.open('olga', { tab: 'scopes' });
    const seen = new Set();
    for (let from = 1; from <= club.grants.length; from += 25) {
      if (from > 1) await ui.press('Next page');
      await ui.see(new RegExp(`^${from}–\\d+ of 308$`));
      await ui.settled();
      for (const text of await ui.page.getByRole('rowheader').allTextContents()) seen.add(text);
    }
    expect(seen.size).toBe(308);
  });

  test('one of four namesakes gets door duty for one of 66 club nights, and the log says so', async () => {
    await ui.open('olga');
    await ui.press('Give access');
    await ui.page.getByRole('combobox', { name: 'Who' }).fill('Anna Berg');
    await options().first().waitFor();
    expect(new Set(await options().allTextContents()).size).toBe(4);
    await options().filter({ hasText: 'Junior' }).click();
    await ui.pick('What', 'door', 'Door duty');
    await ui.field('Where').selectOption('Event');
    await ui.page.getByRole('combobox', { name: 'Event' }).fill('Club night');
    await expect
      .poll(
        async () => {
          await options().last().scrollIntoViewIfNeeded();
          return new Set(await options().allTextContents()).size;
        },
        { timeout: 30_000 },
      )
      .toBe(66);
    await options().first().click();
    await ui.field('Until').fill(inDays(6).slice(0, 16));
    await ui.preview('Club night');
    await ui.field('Until').fill(inDays(7).slice(0, 16));
    await ui.preview('Gains');
    await ui.save('Anna Berg has the role Door duty on Club night until ');
    expect(await ui.api.store.db.grant.findMany({ where: { role: 'Door duty' } })).toMatchObject([
      { userId: 'm3', scope: 'Event:e15', endsAt: new Date(inDays(7)) },
    ]);

    await ui.follow('Grants');
    await ui.pick('Role', 'Door duty');
    await ui.choose('Change Door duty of Anna Berg', 'Revoke');
    await ui.see('Loses', ui.dialog());
    await ui.save('no longer has the role', 'Revoke');
    await ui.follow('Audit log');
    await ui.pick('Done by', 'Olga');
    await ui.page.reload();
    await ui.see('Olga Owner gave Anna Berg the role Door duty on Club night.');
    await ui.see('Olga Owner took the role Door duty on Club night from Anna Berg.');
    expect(await ui.page.locator('main ol').innerText()).not.toMatch(/[{}"]|Event:|e15|\dT\d/);
  });

  test('the leader of the 150th gang grants there, and nowhere else', async () => {
    await ui.open('m150');
    await ui.follow('Grants');
    await ui.see('Crew 150', ui.row('Gwen Gangleader'));
    await ui.press('Give access');
    expect(await ui.field('Where').locator('option').allTextContents()).not.toContain('The whole organization');
    await ui.pick('Who', nameOf(1999));
    await ui.pick('What', 'interviewer', /^Interviewer/i);
    await ui.pick('Gang', 'Crew');
    await ui.press('Preview');
    await ui.save('on Crew 150.');
    expect(await ui.api.store.db.grant.count({ where: { userId: 'm1999', scope: 'Gang:g150' } })).toBe(1);
  });

  test('a denial is explained from the keyboard, survives a reload, and its first remedy lifts it', async () => {
    await ui.open('olga', { tab: 'matrix', on: 'Event:retreat', q: nameOf(900), topic: 'Events' });
    const { permissionInfo } = await ui.api.data('{ permissionInfo { name description } }');
    const seeing = permissionInfo.find(({ name }) => name === 'event:view').description.replace(/\.$/, '');
    const cell = (state) => ui.button(`${nameOf(900)}, ${seeing}: ${state}`);
    await cell('denied').focus();
    await ui.page.keyboard.press('Enter');
    await ui.dialog().waitFor();
    await ui.page.reload();
    await ui.see(/^Denied.*draft/i, ui.dialog());

    await ui.dialog().getByRole('listitem').getByRole('button').first().click();
    await ui.save('Summer Retreat is published.', 'Publish');
    await ui.see(/^Allowed/, ui.dialog());
    await ui.press('Close');
    await cell('allowed').focus();
    await ui.page.keyboard.press('End');
    expect(await ui.page.evaluate(() => document.activeElement.closest('td').nextElementSibling)).toBe(null);

    await ui.follow('Who can');
    await ui.see('Olga Owner', ui.page.locator('main'));
  });

  test('a role is edited in described groups, and the log has what was added', async () => {
    await ui.open('olga', { tab: 'roles' });
    await ui.press('Edit Treasurer');
    await ui.see('Selling tickets and working the door.', ui.dialog());
    await ui.dialog().locator('[name="ticket:manage"]').uncheck();
    await ui.field('Find a permission').fill('announce');
    await ui.dialog().locator('[name="announcement:send"]').check();
    await ui.preview(nameOf(361));
    await ui.save('The role Treasurer is saved.');
    expect(await ui.api.can('m361', 'announcement:send', 'Organization:club')).toBe(true);

    await ui.follow('Audit log');
    const entry = ui.page.getByRole('listitem').filter({ hasText: 'Olga Owner changed the role Treasurer.' });
    await ui.see(/^\+ .*announcement/i, entry);
    await ui.see(/^− .*ticket/i, entry);
  });

  test('a world role and a trait grant are edited', async () => {
    await ui.open('olga', { tab: 'world', id: 'World:lounge' });
    await ui.choose('Change attendee', 'Edit');
    await ui.dialog().locator('[name="world:chat.direct"]').check();
    await ui.preview('Gains');
    await ui.save('The role attendee is saved.');
    expect(await ui.api.can('m9', 'world:chat.direct', 'World:lounge')).toBe(true);

    await ui.follow('Trait grants');
    await ui.press('Add a trait grant on The Bar');
    await ui.pick('Role', 'participant');
    await ui.field('Traits').fill('ticket\nday-1, day-2');
    await ui.preview('gets the role participant on The Bar');
    await ui.save('The trait grant is saved.');
    await ui.see('Everybody with ticket and either day-1 or day-2 is participant');
    expect(await ui.api.can('m9', 'room:chat.send', 'Room:bar', ['ticket', 'day-2'])).toBe(true);
    expect(await ui.api.can('m9', 'room:chat.send', 'Room:bar', ['day-2'])).toBe(false);
  });

  test('a feature that is turned off leaves the navigation and the roles', async () => {
    await ui.open('root', { tab: 'roles' });
    const shown = () =>
      Promise.all(['Worlds', 'Tournament manager'].map((text) => ui.page.getByText(text, { exact: true }).count()));
    expect(await shown()).toEqual([1, 1]);
    await ui.go({ organization: '', tab: 'features' });
    for (const feature of ['Worlds', 'Competitions']) {
      await ui.page.getByLabel(feature, { exact: true }).click();
      await ui.save(`${feature} is off`, 'Turn off');
    }
    await ui.go({ tab: 'roles' });
    await ui.press('New role');
    await ui.see('Planning and publishing', ui.dialog());
    expect(await shown()).toEqual([0, 0]);
    expect(await ui.dialog().getByText('Competitions').count()).toBe(0);
  });

  test('an admin approves an organization, changes a user, and views as somebody picked by name', async () => {
    await ui.open('root', { organization: '', tab: 'requests' });
    await ui.press('Approve Windless Kite Club');
    await ui.save('Approved Windless Kite Club.', 'Approve');
    expect(await ui.api.store.db.organization.count({ where: { ownerId: 'r1' } })).toBe(1);

    await ui.follow('Users');
    await ui.search(nameOf(1777));
    await ui.choose(`Change ${nameOf(1777)}`, 'Deactivate');
    await ui.save('is deactivated.', 'Deactivate');
    await ui.see('Deactivated', ui.row('m1777@example.org'));

    await ui.go({ tab: 'members' });
    await ui.page.getByRole('button', { name: /^Root Example/ }).click();
    await ui.page.getByRole('menuitem', { name: 'View as somebody else' }).click();
    await ui.pick('Who', 'Olga');
    await ui.press('View as');
    await ui.see('Read-only, viewing as Olga Owner');
    await ui.see('1–25 of');
    expect(await ui.button('Invite').count()).toBe(0);
    await ui.press('Stop viewing');
    await ui.button('Invite').waitFor();
  });

  test('mail that cannot be sent is listed', async () => {
    await ui.serve({
      smtpUrl: `smtp://127.0.0.1:${await freePort()}`,
      mailFrom: 'club@example.org',
      publicUrl: 'http://127.0.0.1',
    });
    await ui.open('root', { tab: 'invitations' });
    await ui.press('Invite');
    await ui.field('E-mail address').fill('nora@example.org');
    await ui.save('nora@example.org is invited.', 'Send invitation');
    await expect
      .poll(() => ui.api.store.db.outgoingMail.count({ where: { problem: { not: null } } }), { timeout: 30_000 })
      .toBe(1);
    await ui.go({ organization: '', tab: 'mail' });
    await ui.see('The mail server could not be reached');
  });
});
