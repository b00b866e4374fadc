import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { hasChromium } from '../support/browser.ts';
import { freePort } from '../support/services.ts';
import { inDays } from './club.ts';
import { PHONE, useConsole } from './driver.ts';

// A save does what its form said, and a page says what is so.

const organization = 'club';
const on = 'Organization:club';
const NAMES = {
  olga: 'Olga Owner',
  nora: 'Nora Fern',
  lars: 'Lars Elm',
  sam: 'Sam Staff',
  bea: 'Bea Banned',
  kim: 'Kim Keeper',
  max: 'Maximiliane Featherstonehaugh',
};
const [START, END] = ['2090-03-01T12:00:00.000Z', '2091-03-01T12:00:30.000Z'];

const club = {
  model: `
    type Boat @model(parent: "organization")
      @rule(permission: "boat:view", allow: "caller.insider")
      @rule(permission: "boat:update", allow: "self.keeper == caller", description: "is its keeper") {
      organization: Organization! @inherited
      name: String! @inherited
      cost: Int @permission(requires: "boat:update")
      "What it is insured for."
      worth: Int @permission(requires: "boat:update")
      keeper: Profile @inherited @writable(requires: "boat:update")
      bookedFor: Event @inherited
    }
    type Slot @model(parent: "organization")
      @rule(permission: "slot:view", allow: "caller.insider")
      @rule(permission: "claim:create", allow: "caller.activeMember", only: "!self.taken.exists(c, true)") {
      organization: Organization! @inherited
      taken: [Claim!]! @inherited @inverse(of: "slot")
    }
    type Claim @model(parent: "slot") @rule(permission: "claim:view", allow: "caller.insider") {
      slot: Slot! @inherited
    }`,
  boats: [{ id: 'b1', organization, name: ' ', keeper: 'kim', bookedFor: 'retreat' }],
  slots: [{ id: 's1', organization }],
  claims: [{ id: 'c1', slot: 's1' }],
  users: [
    { id: 'root', name: 'Root Example', level: 'SUPERADMIN' },
    { id: 'ada', name: 'Ada Admin', level: 'ADMIN' },
    { id: 'tom', name: 'Tom Founder' },
    ...Object.entries(NAMES).map(([id, name]) => ({ id, name, email: `${id}@example.org` })),
  ],
  organizations: [
    { id: organization, name: 'Rowing Club', owner: 'olga' },
    { id: 'kites', name: 'Kite Club', owner: 'tom', visibility: 'PRIVATE' },
  ],
  organizationRequests: [{ id: 'chess', requester: 'lars', name: 'Chess Club' }],
  membershipTiers: [{ id: 'senior', organization, name: 'Senior' }],
  members: [
    ...['nora', 'lars', 'kim', 'max'].map((user) => ({ organization, user, tier: 'senior' })),
    { organization, user: 'bea', status: 'BANNED' },
    { organization: 'kites', user: 'lars' },
  ],
  staff: [{ organization, user: 'sam', endsAt: END, permissions: { default: { delete_event: true } } }],
  gangs: [{ id: 'bar', organization, name: 'Bar' }],
  sections: [{ id: 'taps', gang: 'bar', name: 'Taps' }],
  events: [
    { id: 'gala', organization, name: 'Gala', status: 'OPEN', visibility: 'PUBLIC', startsAt: inDays(2) },
    { id: 'retreat', organization, name: 'Retreat', status: 'DRAFT' },
  ],
  roles: [{ organization, name: 'Clerk', permissions: ['announcement:send'] }],
  grants: [
    { user: 'nora', role: 'Clerk', on, startsAt: START, endsAt: END },
    { user: 'max', role: 'SCHEDULED_TASK_MANAGER', on },
    { user: 'kim', role: 'INTERVIEWER', on: 'Gang:bar' },
  ],
  worlds: [{ id: 'lounge', organization, name: 'Lounge', trait_grants: { participant: ['ticket'] } }],
};

describe.skipIf(!hasChromium)('forms and pages in Oslo', () => {
  const ui = useConsole(club, { timezoneId: 'Europe/Oslo' });
  const db = () => ui.api.store.db;
  const shown = async (within = ui.page.locator('main')) => {
    const text = await within.innerText();
    expect(text).not.toMatch(/\b[A-Z]\w+:\w|\b[a-z_]+:[a-z]|\w_\w|input\.|\dT\d|UTC/);
    return text;
  };
  const picture = async (name) => {
    if (!process.env.DOORLIST_TEST_PICTURES) return;
    await ui.page.screenshot({ path: `${process.env.DOORLIST_TEST_PICTURES}/${name}.png` });
  };

  test('giving access keeps a term, says so when it does not, and the log is true to that', async () => {
    const term = () => db().grant.findFirst({ where: { userId: 'nora' }, select: { startsAt: true, endsAt: true } });
    await ui.open('olga', { why: 'announcement:send', whyOn: on, whyAs: 'User:nora' });
    await ui.press(
      'Give access',
      ui
        .dialog()
        .getByRole('listitem')
        .filter({ hasText: /^Starting Nora/ }),
    );
    await expect.poll(() => ui.field('Until').inputValue()).toBe('2091-03-01T13:00');
    await ui.preview('Nora Fern: Has the role Clerk on Rowing Club from now, not 1 Mar 2090, 13:00.');
    await ui.save('Nora Fern has the role Clerk on Rowing Club until 1 Mar 2091, 13:00.');
    expect(await term()).toEqual({ startsAt: null, endsAt: new Date(END) });

    await ui.go({ tab: 'scopes' });
    await ui.page.setViewportSize(PHONE);
    await ui.press('Give access');
    await ui.pick('Who', 'Nora');
    await ui.pick('What', 'Clerk');
    await ui.see('Nora Fern has this already');
    expect(await ui.field('Until').inputValue()).toBe('2091-03-01T13:00');
    await ui.field('Until').fill('2020-01-01T12:00');
    await ui.see('This time has passed');
    expect(await ui.button('Preview').isDisabled()).toBe(true);
    await ui.field('Until').fill('');
    await ui.preview('Keeps the role Clerk on Rowing Club with no end, not until 1 Mar 2091, 13:00.');
    await picture('give-access');
    await ui.save('Nora Fern has the role Clerk on Rowing Club.');

    await ui.settled();
    await picture('grants');
    const brokenWords = await ui.page.getByRole('grid').evaluate((table) => {
      const walker = document.createTreeWalker(table, NodeFilter.SHOW_TEXT);
      const broken = [];
      while (walker.nextNode()) {
        for (const { 0: word, index } of walker.currentNode.data.matchAll(/\p{L}+/gu)) {
          const range = new Range();
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + word.length);
          if (range.getClientRects().length > 1) broken.push(word);
        }
      }
      return broken;
    });
    expect(brokenWords).toEqual([]);

    await ui.go({ tab: 'audit', q: 'clerk' });
    await ui.see('− Until: 1 Mar 2091, 13:00');
    await shown();
  });

  test('door duty is one choice, saved once on a slow network; a group is found; staff keep their rights', async () => {
    await ui.open('olga', { tab: 'scopes' });
    await ui.press('Give access');
    await ui.pick('Who', 'Lars');
    await ui.pick('What', 'door', 'Door duty');
    await ui.field('Where').selectOption('Event');
    await ui.pick('Event', 'Gala');
    await ui.page.route('**/graphql', async (route) => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      await route.continue();
    });
    const sent = () => ui.requests.filter((request) => /mutation GrantDoorDuty/.test(request.postData() ?? '')).length;
    await ui.button('Preview').dblclick({ delay: 100 });
    await ui.see('Lars Elm: Gets the role Door duty on Gala, with no end.');
    expect(sent()).toBe(0);
    await ui.button('Save').dblclick();
    await ui.see('Lars Elm has the role Door duty on Gala.');
    await ui.page.unrouteAll({ behavior: 'wait' });
    expect(sent()).toBe(1);
    expect(await db().role.findFirst({ where: { name: 'Door duty' } })).toMatchObject({
      permissions: ['ticket:check_in'],
    });

    await ui.api.data(`mutation { grantRole(user: "User:max", role: "ORGANIZATION_ADMIN", on: "${on}") { id } }`, {
      as: 'olga',
    });
    await ui.go({ tab: 'scopes', role: 'ORGANIZATION_ADMIN' });
    await expect.poll(() => ui.row(NAMES.max).count()).toBe(8);

    await ui.go({ tab: 'staff' });
    await ui.press('Add staff');
    await ui.pick('Who', 'Sam');
    await ui.see('Sam Staff is staff already');
    expect(await ui.button('Preview').isDisabled()).toBe(true);
    await ui.dialog().getByRole('checkbox', { checked: false }).first().click();
    await ui.preview('Sam Staff');
    await ui.save('The staff rights of Sam Staff are saved.');
    expect(await db().staff.findFirst()).toMatchObject({ endsAt: new Date(END), flags: { delete_event: true } });
  });

  test('an edit undoes nobody else’s, a ban is not lifted unsaid, and a typed tier is no choice', async () => {
    await ui.open('olga');
    await ui.press('Edit');
    await ui.api.data(`mutation { updateOrganization(id: "${on}", input: { visibility: PRIVATE }) { id } }`, {
      as: 'olga',
    });
    await ui.field('Description').fill('Rows.');
    await ui.save('Rowing Club is saved.');
    expect(await db().organization.findUnique({ where: { id: 'club' } })).toMatchObject({
      description: 'Rows.',
      visibility: 'PRIVATE',
    });

    await ui.go({ tab: 'members' });
    for (const name of [NAMES.bea, NAMES.lars]) await ui.row(name).locator('.tick').click();
    await ui.press('Change status');
    await ui.field('Status').selectOption('PAUSED');
    await ui.see('This lifts the ban on Bea Banned.');
    await ui.preview('Bea Banned: The ban is lifted.');
    await picture('pause');
    await ui.press('Cancel');

    await ui.press('Change tier');
    const tier = ui.dialog().getByRole('combobox');
    await tier.fill('Senior');
    for (let times = 0; times < 2; times++) await tier.press('Enter');
    await ui.see('Pick one from the list');
    await ui.press('Save');
    await ui.press('Cancel');
    expect(ui.requests.filter((request) => /SetMemberTiers/.test(request.postData() ?? ''))).toEqual([]);
  });

  test('trait grants are not replaced or deleted unsaid', async () => {
    await ui.open('olga', { tab: 'world', id: 'World:lounge', view: 'traits' });
    await ui.press('Add a trait grant on Lounge');
    await ui.pick('Role', 'participant');
    await ui.see('Everybody with ticket has this role here already');
    expect(await ui.field('Traits').inputValue()).toBe('ticket');
    await ui.field('Traits').fill('crew');
    await ui.preview('Everybody with ticket loses this way to the role participant on Lounge.');
    await ui.see('Everybody with crew gets the role participant on Lounge.');
    await ui.press('Cancel');

    await ui.go({ tab: 'world', id: 'World:lounge' });
    await ui.choose('Change participant', 'Delete');
    await ui.see('Everybody with ticket loses this way to the role participant on Lounge.');
    expect(await shown(ui.dialog())).not.toContain('Nobody’s rights');
  });

  test('a section is renamed and a gang deleted, and the log keeps its name', async () => {
    await ui.open('olga', { tab: 'gang', id: 'Gang:bar' });
    await ui.choose('Change Taps', 'Rename');
    await ui.field('Name').fill('Kegs');
    await ui.save('Kegs is saved.');
    await ui.choose('More actions', 'Delete');
    await ui.see('Kim Keeper: Loses the role Interviewer on Bar.');
    await ui.save('Bar is deleted.', 'Delete');
    await ui.see('No gangs match.');

    const { createInvitationLink: link } = await ui.api.data(
      `mutation { createInvitationLink(on: "Event:gala") { code } }`,
      { as: 'olga' },
    );
    await ui.api.data(`mutation { redeemInvitation(code: "${link.code}") }`, { as: 'kim' });
    await ui.follow('Audit log');
    await ui.see('Olga Owner deleted the gang Bar.');
    await ui.see('Olga Owner took the role Interviewer on Bar from Kim Keeper.');
    await ui.see('Kim Keeper accepted an invitation to Gala from Olga Owner.');
    await ui.see('Olga Owner made an invitation link to Gala.');
    expect(await shown()).not.toContain('Revoked');
    await picture('audit');
    expect(await ui.download('Download CSV')).toMatch(/deleteGang,CHANGED,Olga Owner,,Gang:bar,gang:delete,,,Bar,/);
  });

  test('a bad row is skipped, a sheet and a meaning are chosen, and the links outlast Escape', async () => {
    await ui.open('olga', { tab: 'invitations' });
    await ui.press('New link');
    await ui.field('Most uses').fill('99999999999');
    await ui.press('Create link');
    await ui.see('Most uses: This number is too large.');
    await ui.field('Most uses').fill('');
    await ui.field('Expires').fill('2020-01-01T12:00');
    await ui.press('Create link');
    await ui.see('Expires: The time must lie in the future.');
    await ui.press('Cancel');

    await ui.press('Upload roster');
    const upload = (name, buffer) =>
      ui.dialog().getByLabel('Roster file').setInputFiles({ name, mimeType: 'text/plain', buffer });
    const sheets = ['Members', 'Board'].map((sheet) => ({ sheet, data: [['Email'], [`${sheet}@example.org`]] }));
    await upload('members.xlsx', await writeXlsx(sheets).toBuffer());
    await ui.field('Sheet').selectOption({ label: 'Board' });
    await ui.see('Board@example.org', ui.dialog().getByRole('grid'));

    const rows = [
      'Name,Nick,Email,Status',
      'Ann,Annie,ann@example.org,Fine',
      'Bo,B,bo@@example,',
      'Cy,C,cy@example.org,',
    ];
    await upload('members.csv', Buffer.from(rows.join('\n')));
    await ui.field('The status “Fine” means').selectOption('ACTIVE');
    await ui.dialog().getByLabel('Skip 1 row').check();
    await ui.dialog().getByText('Choose the columns').click();
    await ui.field('Name').selectOption('#2');
    await ui.see('Annie', ui.dialog().getByRole('grid'));
    await ui.page.setViewportSize(PHONE);
    await picture('roster');
    await ui.save('Invited 2 people.', 'Invite 2 people');
    await ui.see('Pass these links on');
    await ui.page.keyboard.press('Escape');
    expect(await ui.download('Download 2 links')).toContain('"Annie","ann@example.org","http');
  });

  test('an address that the mail server refused is not shown as invited, nor is a banned person asked to accept', async () => {
    const { inviteByEmail: made } = await ui.api.data(
      `mutation { inviteByEmail(on: "${on}", email: "gone@example.org") { id } }`,
      { as: 'olga' },
    );
    const failed = {
      status: 'FAILED',
      problem: 'REFUSED',
      replyCode: 550,
      attempts: 1,
      language: 'en',
      sendAt: new Date(),
    };
    await db().outgoingMail.create({
      data: { ...failed, kind: 'INVITATION', organizationId: 'club', invitationId: made.id.split(':')[1] },
    });
    await ui.open('olga', { tab: 'invitations' });
    await ui.see('Mail not delivered', ui.row('gone@example.org'));

    await ui.api.data(`mutation { inviteByEmail(on: "${on}", email: "bea@example.org") { id } }`, { as: 'olga' });
    await ui.open('bea', { organization: '' });
    await ui.see('You belong to no organization yet');
    await ui.page.waitForLoadState('networkidle');
    expect(await ui.button('Accept').count()).toBe(0);
  });

  test('records and their denials are in plain words', async () => {
    await ui.open('nora', { tab: 'own.Boat' });
    await ui.follow('Unnamed boat');
    await ui.see('None that you may see');
    await ui.press('Why Cost is hidden');
    await ui.see('Who may, without a role');
    expect(await shown(ui.dialog())).toMatch(/Whoever is its keeper/);
    expect(await shown(ui.dialog())).not.toContain('Nothing gives it');
    await ui.see('any limit in them, would no longer bind Nora Fern');
    await picture('denial');

    await ui.go({ why: 'claim:create', whyOn: 'Slot:s1' });
    await ui.see('Waiting until the list "taken" of this slot is empty');
    await shown(ui.dialog());
  });

  test('an admin picks an owner, cannot give an address twice, and views as somebody in one entry', async () => {
    await ui.open('root', { organization: '' });
    await ui.press('New organization');
    await ui.field('Name').fill('Darts');
    await ui.dialog().getByRole('combobox', { name: 'Owner' }).fill('Nora Fern');
    await ui.page.getByRole('option', { name: 'Nora Fern' }).waitFor();
    await ui.page.keyboard.press('Tab');
    await ui.press('Create');
    await ui.see('Pick one from the list');
    await ui.pick('Owner', 'Nora');
    await ui.save('Darts is founded.', 'Create');
    expect(await db().organization.findMany({ where: { name: 'Darts' } })).toMatchObject([{ ownerId: 'nora' }]);

    await ui.go({ organization: '', tab: 'users' });
    await ui.press('New user');
    await ui.field('Name').fill('Other Nora');
    await ui.field('E-mail address').fill('Nora@example.org');
    await ui.press('Create');
    await ui.see('Nora Fern has this address already');
    await ui.press('Cancel');

    await ui.page.getByRole('button', { name: /^Root Example/ }).click();
    await ui.page.getByRole('menuitem', { name: 'View as somebody else' }).click();
    await ui.pick('Who', 'Lars');
    await ui.press('View as');
    await ui.follow('Rowing Club');
    await ui.see('Active members');
    expect(await db().auditEntry.count({ where: { outcome: 'VIEWED_AS' } })).toBe(1);
    await ui.press('Stop viewing');

    await ui.open('ada', { organization: '', tab: 'requests' });
    await ui.see('Only a superadmin of this site can approve or decline these.');
  });

  test('an owner who gives the club away lands on their organizations', async () => {
    await ui.open('tom', { organization: 'Organization:kites', tab: 'person', id: 'User:lars' });
    await ui.choose('More actions', 'Make the owner');
    await ui.save('Lars Elm owns Kite Club.', 'Transfer ownership');
    await ui.see('You belong to no organization yet');
  });

  test('past the limit of a network, no link is said to be on its way', async () => {
    const smtpUrl = `smtp://127.0.0.1:${await freePort()}`;
    await ui.serve({
      smtpUrl,
      mailFrom: 'club@example.org',
      publicUrl: 'http://127.0.0.1',
      mailSignIn: 'on',
      signInLimit: 1,
    });
    await ui.page.goto(`${ui.server.origin}/console`);
    await ui.page.getByLabel('E-mail address').fill('nobody@example.org');
    await ui.press('Send me a link');
    await ui.see('a link is on its way');
    await ui.press('Send me a link');
    await ui.see('No link was sent', ui.page.getByRole('alert'));
    expect(await ui.page.getByText('on its way').count()).toBe(0);
  });

  test('GraphiQL lists who reads and writes a field, and keeps denials to their tab and sign-in', async () => {
    await ui.open('nora');
    await ui.page.goto(`${ui.server.origin}/graphiql`);
    const denials = ui.page.getByRole('complementary', { name: 'Denied fields' });
    await ui.page.locator('.graphiql-execute-button').click();
    await denials.waitFor();
    await ui.page.getByRole('button', { name: 'WhatICanDo' }).press('Enter');
    await denials.waitFor({ state: 'detached' });
    await ui.page.getByRole('button', { name: 'WhatISee' }).press('Enter');
    await denials.waitFor();

    await ui.page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
    await ui.page.locator('.graphiql-doc-explorer').getByRole('link', { name: 'Boat', exact: true }).click();
    await ui.see('What it is insured for. Access: requires boat:update. Written by updateBoat: requires boat:update.');
    await picture('graphiql');
    await ui.press('Sign out');
    await denials.waitFor({ state: 'detached' });
  });
});
