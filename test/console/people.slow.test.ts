import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { hasChromium } from '../support/browser.ts';
import { club, HTML_NAME, nameOf } from './club.ts';
import { useConsole } from './driver.ts';

describe.skipIf(!hasChromium)('the people of a large club', () => {
  const ui = useConsole(club);
  const members = (where) => ui.api.store.db.member.count({ where });

  test('the overview has what waits for a decision and whose terms end, and requests are decided', async () => {
    await ui.open('olga');
    const terms = ui.page.getByRole('region', { name: 'Terms that end soon' });
    for (const name of [nameOf(361), nameOf(363), 'Sam Staff']) await ui.see(name, terms);
    await ui.see('Summer Retreat', ui.page.getByRole('region', { name: 'Waiting for a decision' }));

    await ui.follow('All 30 requests');
    await ui.page.getByRole('columnheader').first().locator('label').click();
    await ui.press('Approve 25 people');
    await ui.see('Approved 25 people.');
    await ui.page
      .getByRole('button', { name: /^Decline / })
      .first()
      .click();
    await ui.save(/^Declined /, 'Decline');
    expect([await members({ userId: { startsWith: 'r' } }), await ui.api.store.db.membershipRequest.count()]).toEqual([
      25, 4,
    ]);
  });

  test('the table searches, filters, sorts and pages, and all of that survives a reload', async () => {
    await ui.open('olga', { tab: 'members' });
    await ui.search('Eve');
    await ui.see(HTML_NAME);
    expect(await ui.page.locator('img').count()).toBe(0);

    await ui.search('r');
    await ui.page.getByLabel('Status', { exact: true }).selectOption('ACTIVE');
    await ui.pick('Tier', 'Junior');
    await ui.page.getByRole('columnheader', { name: 'Joined' }).click();
    const wanted = club.members
      .filter(
        ({ user, tier, status }) =>
          tier === 'junior' && status === 'ACTIVE' && /r/i.test(nameOf(Number(user.slice(1)))),
      )
      .reverse();
    await ui.see(`1–25 of ${wanted.length}`);
    await ui.settled();
    await ui.press('Next page');
    const first = ui.page.getByRole('row').nth(1).locator(`a[href$="User%3A${wanted[25].user}"]`);
    await first.waitFor();

    await ui.page.reload();
    await ui.see(`26–50 of ${wanted.length}`);
    await first.waitFor();
    expect(await ui.page.getByRole('searchbox').inputValue()).toBe('r');
    await expect.poll(() => ui.page.getByRole('combobox', { name: 'Tier' }).inputValue()).toBe('Junior');
  });

  test('fifty members of two pages are paused in one write, after a preview', async () => {
    await ui.open('olga', { tab: 'members', order: 'CREATED_AT_ASC', status: 'ACTIVE' });
    const before = await members({ status: 'PAUSED' });
    const all = ui.page.getByRole('columnheader').first().locator('label');
    await all.click();
    await ui.press('Next page');
    await ui.see('26–50');
    await ui.settled();
    await all.click();
    await ui.press('Change status');
    await ui.field('Status').selectOption('PAUSED');
    await ui.preview('What would change');
    expect(await members({ status: 'PAUSED' })).toBe(before);
    await ui.save('50 people are now paused.');
    expect(await members({ status: 'PAUSED' })).toBe(before + 50);
  });

  test('one change of status costs a few requests, and its history reads as a sentence', async () => {
    await ui.open('olga', { tab: 'members', q: nameOf(1234) });
    // The page opens its live query a moment later, whatever is done on it.
    await expect.poll(() => ui.server.services.streams.size, { timeout: 20_000 }).toBe(1);
    const before = ui.requests.length;
    await ui.choose(`Change ${nameOf(1234)}`, 'Change status');
    await ui.field('Status').selectOption('BANNED');
    await ui.preview('Loses');
    await ui.save('is now banned.');
    await ui.see('Banned', ui.row(nameOf(1234)));
    expect(ui.requests.length - before).toBeLessThanOrEqual(4);

    await ui.follow(nameOf(1234));
    await ui.follow('History');
    await ui.see(`Olga Owner banned ${nameOf(1234)}.`);
  });

  test('a save that meets the rate limit says so, and after Cancel it is never sent', async () => {
    await ui.open('olga', { tab: 'person', id: 'User:m700' });
    await ui.choose('More actions', 'Change status');
    await ui.field('Status').selectOption('BANNED');
    await ui.preview('Loses');
    await ui.page.clock.install();
    while ((await ui.server.post('{ __typename }', { as: 'olga' })).status !== 429);
    await ui.press('Save');
    await ui.see(/too many requests.*not carried out\. Try again in \d+ seconds/, ui.page.getByRole('alert'));
    await ui.press('Cancel');

    const sent = ui.requests.length;
    await ui.page.clock.runFor('03:00');
    await sleep(300);
    expect(ui.requests).toHaveLength(sent);
    expect(await members({ userId: 'm700', status: 'ACTIVE' })).toBe(1);
    expect(ui.faults.splice(0)).toEqual(['429']);
  });

  test('a roster is previewed row by row and invited, and members are downloaded', async () => {
    await ui.open('olga', { tab: 'members' });
    expect((await ui.download('Download CSV')).trim().split('\n')).toHaveLength(1 + (await members({})));

    const rows = Array.from({ length: 400 }, (_, index) => `Rower ${index};rower${index}@example.org`);
    const upload = (lines) =>
      ui
        .dialog()
        .getByLabel('Roster file')
        .setInputFiles({
          name: 'members.csv',
          mimeType: 'text/csv',
          buffer: Buffer.from(['Name;E-mail', ...lines].join('\r\n')),
        });
    await ui.press('Upload roster');
    await upload([...rows, 'Typo;typo.example.org']);
    await ui.see('Must be corrected', ui.row('402'));
    expect(await ui.button('Invite', ui.dialog()).isDisabled()).toBe(true);
    await upload([...rows, 'Twice;rower7@example.org']);
    await ui.see('Skipped: repeated', ui.row('402'));
    await ui.press('Invite 400 people');
    expect((await ui.download('Download 400 links')).match(/code=/g)).toHaveLength(400);
    await ui.press('Close');

    await ui.follow('Invitations');
    await ui.search('rower399@');
    await ui.press('Revoke the invitation of rower399@example.org');
    await ui.save('Revoked the invitation', 'Revoke');
    expect(await ui.api.store.db.emailInvitation.count()).toBe(399);
    await ui.press('New link');
    await ui.press('Create link');
    expect(await ui.field('Invitation link').inputValue()).toContain('code=');
  });

  test('a roster that is unclear asks for its sheet, column and meanings, and its bad row is skipped', async () => {
    const current = [
      ['Name', 'Private', 'Office', 'Tier', 'Status'],
      ['Una Unclear', 'una@unclear.example', 'office@unclear.example', 'Youth', 'Honorary'],
      ['Ty Typo', 'ty.unclear.example', null, null, null],
    ];
    const buffer = await writeXlsx([
      {
        sheet: 'Former',
        data: [
          ['Name', 'Email'],
          ['Old', 'old@unclear.example'],
        ],
      },
      { sheet: 'Current', data: current },
    ]).toBuffer();
    await ui.open('olga', { tab: 'members' });
    await ui.press('Upload roster');
    await ui.field('Roster file').setInputFiles({ name: 'members.xlsx', mimeType: 'application/zip', buffer });
    await ui.see('Choose the sheet that has the members');
    await ui.field('Sheet').selectOption('Current');
    await ui.see('Choose the column that has the addresses');
    await ui.field('E-mail address').selectOption('Private (una@unclear.example)');
    await ui.see('e-mail address from “Private”');
    await ui.field('The status “Honorary” means').selectOption('ACTIVE');
    await ui.pick('The tier “Youth” means', 'Junior');
    await ui.see('To invite', ui.row('Una Unclear'));
    expect(await ui.button('Invite', ui.dialog()).isDisabled()).toBe(true);
    await ui.dialog().getByLabel('Skip 1 row that cannot be read').check();
    await ui.see('Skipped: cannot be read', ui.row('Ty Typo'));
    await ui.press('Invite 1 person');
    await ui.see('Download 1 link');
    const where = { email: { endsWith: '@unclear.example' } };
    expect(await ui.api.store.db.emailInvitation.findMany({ where })).toMatchObject([
      { email: 'una@unclear.example', name: 'Una Unclear', tierId: 'junior' },
    ]);
  });

  test('a treasurer hands over, and is then removed', async () => {
    await ui.open('olga', { tab: 'person', id: 'User:m362' });
    await ui.see('Until', ui.row('Treasurer'));
    await ui.choose('More actions', 'Hand over');
    await ui.pick('Successor', nameOf(999));
    await ui.preview(nameOf(999));
    await ui.save('takes over from', 'Hand over');
    expect(await ui.api.can('m999', 'ticket:manage', 'Event:regatta')).toBe(true);
    expect(await ui.api.can('m362', 'ticket:manage', 'Event:regatta')).toBe(false);

    await ui.choose('More actions', 'Remove');
    await ui.see('Loses', ui.dialog());
    await ui.save('Removed', 'Remove');
    expect(await members({ userId: 'm362' })).toBe(0);
  });

  test('staff rights are edited with an exception for one event', async () => {
    await ui.open('olga', { tab: 'staff' });
    await ui.choose('Change the staff record of Sam Staff', 'Edit rights');
    await ui.dialog().getByRole('group', { name: 'At Spring Regatta' }).getByRole('checkbox').first().check();
    await ui.preview('Gains');
    await ui.save('The staff rights of Sam Staff are saved.');
    expect(await ui.api.can('sam', 'event:update', 'Event:regatta')).toBe(true);
    expect((await ui.api.store.db.staff.findFirst()).endsAt.toISOString()).toBe(club.staff[0].endsAt);
  });

  test('a plain member has a page for themselves, is offered no change, and takes their data', async () => {
    await ui.open('m500', { tab: 'members' });
    expect(await ui.page.getByRole('checkbox').count()).toBe(0);
    const links = await ui.page.getByRole('navigation', { name: 'Main' }).getByRole('listitem').allTextContents();
    expect(links.filter((link) => /Grants|Roles|Check access|Audit/.test(link))).toEqual([]);

    await ui.follow('Your access');
    await ui.follow('What you can do');
    await ui.page
      .getByRole('button', { name: /: denied$/ })
      .first()
      .click();
    await ui.see(/^Denied/, ui.dialog());
    await ui.go({ organization: '', tab: 'account' });
    expect(await ui.download('Download my data')).toContain('m500@example.org');
  });
});
