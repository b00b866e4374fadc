import { diagnosisCommand } from './diagnosis.ts';

export const menuCommand = diagnosisCommand('menu', async (diagnosis) => {
  const menu = await diagnosis.pages();
  const rows = menu.map(({ page, open, reason }) => [
    page.key,
    page.permission ?? page.level,
    open ? 'yes' : 'no',
    reason,
  ]);
  return { json: { menu }, tables: [[['PAGE', 'NEEDS', 'OPEN', 'REASON'], ...rows]] };
})
  .summary("print a user's menu at an event")
  .description('Prints every page of an event, what it needs, whether it is open to a user, and why.');
