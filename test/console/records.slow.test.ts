import { describe, expect, test } from 'vitest';
import { PHONE, useConsole } from './driver.ts';
import { smallClub } from './records.ts';

const ui = useConsole(smallClub, { timezoneId: 'Europe/Oslo' });

const PDF = {
  name: 'ferry.pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from('%PDF-1.4\n1 0 obj\n<<>>\nendobj\n%%EOF'),
};
const facts = () => ui.page.locator('.record');
const section = (name) => ui.page.getByRole('region', { name, exact: true });
const lastSent = () => ui.requests.map((one) => one.postData() ?? '').findLast((body) => body.includes('mutation'));

async function ask(query, as = 'olga') {
  const { data, errors } = await ui.api.request(query, { as });
  expect(errors).toBeUndefined();
  return data;
}

/** No id, field path, code name or time in UTC is on the screen. */
async function plain(name) {
  await ui.settled();
  const text = await ui.page.locator('body').innerText();
  expect(text, name).not.toMatch(/[A-Z]\w+:\w|input\.|\b[a-z]{2,}[A-Z]|[A-Z]+_[A-Z]+|\b[a-z_]+:[a-z]|\dT\d\d:|`/);
}

async function create(button, values, confirmation = 'is saved.') {
  await ui.press(button);
  for (const [label, text] of Object.entries(values)) await ui.field(label).fill(text);
  await ui.save(confirmation);
  await ui.page.getByRole('dialog').waitFor({ state: 'detached' });
}

const titled = (name) => ui.page.getByRole('heading', { level: 1, name, exact: true }).waitFor();

describe('own types', () => {
  test('a member files a claim on a phone: checks speak at their fields, and a file comes and goes', async () => {
    await ui.page.setViewportSize(PHONE);
    await ui.open('mia', { tab: 'own.Claim' });
    await plain('claims-phone');
    await ui.press('New claim');
    await ui.field('Title').fill('Ferry');
    await ui.field('Amount').fill('12,50');
    await ui.see('Enter a number such as');
    expect(await ui.button('Save').isDisabled()).toBe(true);
    await ui.field('Amount').fill('12345678901234567890.12');
    await ui.field('Spent on').fill('2030-05-17');
    await ui.field('Left at').fill('2030-05-17T08:00');
    await ui.field('Back at').fill('2030-05-16T08:00');
    await ui.field('Nights').fill('40');
    await ui.field('Boat parts').check();
    await ui.field('Tags').fill('north\nsouth');
    await ui.field('Receipt').setInputFiles(PDF);
    await ui.press('Save');
    const faulty = ui.dialog().locator('.faulty');
    await ui.see('You cannot be back before you left.', faulty.filter({ hasText: 'Back at' }));
    await plain('check-phone');
    await ui.field('Back at').fill('2030-05-18T08:00');
    await ui.press('Save');
    await ui.see('30', faulty.filter({ hasText: 'Nights' }));
    await plain('check-made-phone');
    await ui.field('Nights').fill('1');
    await ui.save('The claim is saved.');
    await titled('Ferry');
    for (const text of ['12345678901234567890.12', '17 May 2030, 08:00', 'Boat parts', 'north, south'])
      await ui.see(text, facts());
    await plain('claim-phone');
    const url = await ui.page.getByRole('link', { name: 'ferry.pdf' }).getAttribute('href');
    expect(Buffer.from(await (await fetch(url)).arrayBuffer())).toEqual(PDF.buffer);

    await ui.press('Edit');
    await ui.press('Remove ferry.pdf');
    await ui.save('The claim is saved.');
    await ui.page.getByRole('link', { name: 'ferry.pdf' }).waitFor({ state: 'detached' });
    expect(JSON.parse(lastSent()).variables.input).toEqual({ receipt: null });

    await ui.press('Mark as submitted');
    await ui.save('Ferry is marked as submitted.', 'Mark as submitted');
    await ui.see('Submitted', facts());
    expect(await ui.page.getByRole('button', { name: /^Mark as/ }).count()).toBe(0);
    const { claims } = await ask('{ claims(filter: { title: "Ferry" }) { nodes { id leftAt spentOn } } }');
    expect(claims.nodes).toMatchObject([{ leftAt: '2030-05-17T06:00:00.000Z', spentOn: '2030-05-17' }]);
    await ask(`mutation { deleteClaim(id: "${claims.nodes[0].id}") }`);
  });

  test('a list is filtered, summed and downloaded, and follows what others change', async () => {
    await ui.open('olga', { tab: 'own.Claim' });
    await ui.press('Add a filter');
    await ui.field('Field').selectOption('Amount');
    await ui.field('Value').fill('5');
    await ui.press('Apply');
    await ui.row('HYPERLINK').waitFor({ state: 'detached' });
    await plain('filtered');
    expect(await ui.download('Download all as CSV')).toMatch(/"'=HYPERLINK[\s\S]*2030-05-17 18:00:00/);

    await ui.follow('Totals');
    await ui.page.getByLabel('Group by').selectOption('Grouped by state');
    await ui.see('120.5', ui.row('Submitted'));
    await ui.see('127.5', ui.row('Total'));
    await plain('totals');
    await ui.press('Remove the filter Amount is at least 5');
    await ui.see('-772.5', ui.row('Total'));

    await ui.follow('All');
    await ui.see('Submitted', ui.row('Taxi'));
    await ask('mutation { updateClaim(id: "Claim:taxi", input: { state: PAID }) { id } }');
    await ui.see('Paid', ui.row('Taxi'));
  });

  test('a blank name opens, what is hidden says so, and a row’s page is live', async () => {
    await ui.open('tom', { tab: 'own.Claim' });
    await ui.follow('Unnamed claim');
    await titled('Unnamed claim');
    expect(await ui.button('Edit').count()).toBe(0);
    await ui.go({ tab: 'row', id: 'Claim:oars' });
    await ui.see('None that you may see', facts());
    await ui.see('Hidden from you', section('Remarks'));
    await plain('hidden');
    await ask(
      'mutation { createRemark(claim: "Claim:oars", input: { fund: "Fund:reserve", text: "Paid in cash." }) { id } }',
    );
    await ui.see('Paid in cash.', section('Remarks'));
    await ui.see(/^2$/, facts());
    await ui.see(/^Needs “/, facts());
  });
});

describe('built-in types', () => {
  test('a recruitment goes from a position to an interview, and is deleted', async () => {
    await ui.open('olga');
    await ui.follow('Recruitment');
    await create('New recruitment', { Name: 'Autumn intake' });
    await ui.press('Publish');
    await ui.save('published', 'Publish');
    await ui.press('New position');
    await ui.pick('Gang', 'Bar gang');
    await ui.field('Name').fill('Bartender');
    await plain('position-form');
    await ui.save('The position is saved.');
    await ui.see('Bartender', section('Positions'));
    await plain('recruitment');
    await ui.follow('Bartender');
    const { positions } = await ask('{ positions { nodes { id } } }');
    await ask(
      `mutation { applyForPosition(position: "${positions.nodes[0].id}", text: "I pour well.") { id } }`,
      'mia',
    );
    await ui.follow('Mia Moss');
    await create('New interview', { 'Starts at': '2030-09-01T18:00' });
    await ui.press('Change the status');
    await ui.field('Status').selectOption('Accepted');
    await ui.save('The application is saved.');
    await ui.see('Accepted', facts());
    await ui.see('1 Sept 2030, 18:00', section('Interviews'));
    await plain('application');

    await ui.follow('Recruitment');
    await ui.follow('Autumn intake');
    await ui.choose('More actions', 'Delete');
    await ui.see('with its positions', ui.dialog());
    await ui.save('Autumn intake is deleted.', 'Delete');
    expect((await ask('{ positions { totalCount } }')).positions.totalCount).toBe(0);
  });

  test('a convention gets a department with a seat and a record', async () => {
    await ui.open('olga');
    await ui.follow('Conventions');
    await ui.follow('Spring Regatta');
    await ui.press('New department');
    await ui.field('Name').fill('Front desk');
    await ui.field('Registration').check();
    await ui.save('The department is saved.');
    await ui.follow('Front desk');
    await ui.press('Give a seat');
    await ui.pick('Who', 'Ben Brook');
    await ui.field('Type').selectOption('Volunteer');
    await ui.save('The seat is saved.');
    await ui.choose('Change Ben Brook', 'Change the seat');
    await ui.field('Type').selectOption('Deputy');
    await ui.save('The seat is saved.');
    await ui.see('Deputy', section('Seats'));
    await ui.press('New record');
    await ui.field('Module').selectOption('Registration');
    await ui.field('Name').fill('Opening hours');
    await ui.save('The record is saved.');
    await ui.see('Opening hours', section('Records'));
    await plain('department');
    await ui.choose('More actions', 'Delete');
    await ui.dialog().getByLabel('even if it has records').check();
    await plain('department-delete');
    await ui.save('Front desk is deleted.', 'Delete');
    await titled('Spring Regatta');
    await ui.see('Opening hours', section('Records'));
  });

  test('a tournament is played, and a member is offered none of its buttons', async () => {
    await ui.open('olga');
    await ui.follow('Competitions');
    await create('New tournament', { Name: 'Erg Cup' });
    await ui.press('Add an entrant');
    await ui.pick('Who', 'Mia Moss');
    await ui.save('The entrant is saved.');
    await ui.press('New match');
    await ui.field('Name').fill('Final');
    await ui.pick('Players', 'Mia Moss');
    await ui.button('Remove Mia Moss').waitFor();
    await plain('match-form');
    await ui.save('The match is saved.');
    await ui.follow('Final');
    await ui.press('Set the result');
    await ui.field('Status').selectOption('Finished');
    await ui.pick('Winner', 'Mia Moss');
    await ui.save('The match is saved.');
    await ui.follow('Erg Cup');
    await ui.see('Finished', section('Matches'));
    await plain('tournament');
    const { tournaments } = await ask(
      '{ tournaments { nodes { registrationOpen matches { nodes { winner { name } } } } } }',
    );
    expect(tournaments.nodes).toEqual([
      { registrationOpen: true, matches: { nodes: [{ winner: { name: 'Mia Moss' } }] } },
    ]);

    await ui.page.setViewportSize(PHONE);
    await ui.open('ben', { tab: 'competitions' });
    await plain('competitions-phone');
    await ui.follow('Erg Cup');
    await ui.see('Final', section('Matches'));
    expect(await ui.page.getByRole('main').getByRole('button').count()).toBe(0);
  });

  test('a questionnaire is written, required and evaluated', async () => {
    await ui.open('olga');
    await ui.follow('Questionnaires');
    await create('New questionnaire', { Name: 'Safety' });
    await ui.press('New question');
    await ui.field('Question').fill('Can you swim?');
    await ui.field('Answered with').selectOption('One choice');
    await ui.field('Choice 1').fill('Yes');
    await ui.field('Choice 2').fill('No');
    await ui.dialog().getByLabel('Right').first().check();
    const [{ id }] = (
      await ask('{ node(id: "Organization:club") { ... on Organization { questionnaires { nodes { id } } } } }')
    ).node.questionnaires.nodes;
    await ask(
      `mutation { updateQuestionnaire(id: "${id}", input: { questions: [{ text: "Any allergies?", required: false }] }) { id } }`,
    );
    await plain('question-form');
    await ui.save('The question is saved.');
    await ui.see('Yes (right), No', section('Questions'));
    await ui.see('Any allergies?', section('Questions'));
    await ui.press('Require it for an event');
    await ui.pick('Event', 'Spring Regatta');
    await ui.save('is saved.');
    await ui.see('Spring Regatta', section('Required by'));

    const { node } = await ask(`{ node(id: "${id}") { ... on Questionnaire { questions { id options { id } } } } }`);
    const answer = `{ question: "${node.questions[1].id}", options: ["${node.questions[1].options[0].id}"] }`;
    await ask(`mutation { submitQuestionnaire(questionnaire: "${id}", answers: [${answer}]) { id } }`, 'mia');
    await ui.see('Mia Moss', section('Submissions'));
    await plain('questionnaire');
    await ui.follow('Mia Moss');
    await ui.see('Right', section('Answers'));
    await ui.press('Approve');
    await ui.save('approved', 'Approve');
    await ui.see('Approved', facts());
    await plain('submission');
    await ui.follow('Safety');
    await ui.choose('Change Spring Regatta', 'Stop requiring it');
    await ui.save('Spring Regatta no longer requires it.', 'Stop requiring it');
  });

  test('the blacklist bans and lifts, and a club with no world makes one with a room', async () => {
    await ui.open('olga');
    await ui.follow('Blacklist');
    await ui.press('Add to the blacklist');
    await ui.pick('Who', 'Tom Thorn');
    await ui.field('Reason').fill('Sank a boat.');
    await plain('blacklist-form');
    await ui.save('The blacklist has the entry.', 'Ban');
    expect(await ui.api.can('tom', 'claim:create', 'Organization:club')).toBe(false);
    await ui.choose('Change Tom Thorn', 'Lift the ban');
    await ui.save('Tom Thorn is off the blacklist.', 'Lift the ban');
    expect(await ui.api.can('tom', 'claim:create', 'Organization:club')).toBe(true);

    await ui.follow('Worlds');
    await create('New world', { Name: 'Winter Lounge' });
    await create('New stage', { Name: 'Main stage' });
    await ui.see('Main stage', section('Rooms'));
    await plain('world');
    await ui.follow('Main stage');
    await ui.press('Edit');
    expect(await ui.field('Link to join').count()).toBe(0);
    await ui.field('Link to the stream').fill('nowhere');
    await ui.press('Save');
    await ui.see(/http/, ui.dialog().locator('.faulty'));
    await plain('room-form');
    await ui.field('Link to the stream').fill('https://example.org/live');
    await ui.save('The room is saved.');
    await ui.see('https://example.org/live', facts());
    await ui.choose('More actions', 'Delete');
    await ui.save('Main stage is deleted.', 'Delete');
    await titled('Winter Lounge');
    await ui.choose('More actions', 'Delete');
    await ui.save('Winter Lounge is deleted.', 'Delete');
  });
});
