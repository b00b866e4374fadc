import { describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium } from '../support/browser.ts';
import { startReceiver } from '../support/receiver.ts';
import { useConsole } from './driver.ts';

describe.skipIf(!hasChromium)('the webhooks of a club', () => {
  const ui = useConsole({
    users: [{ id: 'olga', name: 'Olga Berg' }],
    organizations: [{ id: 'club', name: 'Rowing Club', owner: 'olga' }],
  });

  test('one is made, its secret outlasts Escape, and a refused delivery is sent again', async () => {
    const receiver = await startReceiver(() => 503);
    onTestFinished(receiver.close);
    // Only the server that may reach the receiver sends, and its clock stands still so that it does not retry.
    await ui.api.services.webhooks.close();
    await ui.serve({ webhookAllow: ['127.0.0.1'] });
    await ui.open('olga', { tab: 'webhooks' });
    ui.server.setClock(Date.now());
    await ui.press('New webhook');
    await ui.field('Address').fill(`${receiver.url}/books`);
    await ui.field('Kind of record').selectOption({ label: 'Membership tier' });
    await ui.field('Fields to send').fill('{ name }');
    await ui.save('The webhook is running.', 'Create webhook');
    await ui.field('Secret').press('Escape');
    const secret = await ui.field('Secret').inputValue();
    await ui.press('Done');

    const create =
      'mutation { createMembershipTier(organization: "Organization:club", input: { name: "Gold" }) { id } }';
    await ui.server.request(create, { as: 'olga' });
    await ui.server.services.webhooks.deliver();
    await ui.follow(`127.0.0.1:${receiver.port}`);
    await ui.see('The receiver did not accept it', ui.row('Gold'));
    await ui.see('Last message not delivered');
    expect(await ui.page.locator('main').innerText()).not.toMatch(/whsec_|MembershipTier|[A-Z]{4}_|\dT\d|[\da-f]{8}-/);

    receiver.answer = () => 200;
    await ui.press('Send again');
    await ui.see('It is being sent again.');
    await ui.server.services.webhooks.deliver();
    await ui.settled();
    await ui.press('Refresh');
    await ui.see('Delivered', ui.row('Membership tier created'));
    await ui.see('Running');
    expect(receiver.take('/books', secret).map(({ data }) => data.node.name)).toEqual(['Gold', 'Gold']);
  });
});
