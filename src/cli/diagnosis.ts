import { Command } from 'commander';
import type { Diagnosis } from '../domains/conventions/diagnosis.ts';
import type { Row } from '../store/rows.ts';
import { formatId } from '../support/ids.ts';
import { findUser, readKey, readQuestion, readUserKey } from './arguments.ts';
import { withStore } from './with-store.ts';

/** The first row is the heading. */
type Table = readonly (readonly string[])[];

interface Report {
  readonly json: object;
  readonly tables: readonly Table[];
}

interface Options {
  readonly hr?: boolean;
  readonly json?: boolean;
}

function aligned(table: Table): string {
  const widthOf = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const line = (row: readonly string[]): string => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ');
  return table.map((row) => line(row).trimEnd()).join('\n');
}

/** A command that prints part of a user's diagnosis at an event, as the operator reads it: nothing is left out. */
function diagnosisCommand(name: string, report: (diagnosis: Diagnosis) => Promise<Report>): Command {
  async function run(userKey: string, eventKey: string, { hr: hrSimulation = false, json }: Options): Promise<void> {
    const [{ Diagnosis }, { oneLine, Reader }] = await Promise.all([
      import('../domains/conventions/diagnosis.ts'),
      import('../access/explanations/reader.ts'),
    ]);
    const output = await withStore(async (store, config) => {
      const user = await findUser(store.db, userKey);
      const eventId = formatId('Event', eventKey);
      const { access, question } = await readQuestion(store, config, { userId: user.id }, 'event:view', eventId);
      const event = question.row as Row<'Event'>;
      const diagnosis = new Diagnosis(
        { reader: new Reader(access.facts), person: user.name, ask: (decide) => decide(access) },
        event,
        { hrSimulation },
      );
      const found = await report(diagnosis);
      if (json) {
        return JSON.stringify(
          { user: formatId('User', user.id), event: eventId, hrSimulation, ...found.json },
          null,
          2,
        );
      }
      const title = `${user.name} at ${event.name}${hrSimulation ? ', as if only LEADERSHIP led' : ''}`;
      return [oneLine(title), ...found.tables.map(aligned)].join('\n\n');
    });
    console.log(output);
  }

  return new Command(name)
    .argument('<user>', "the user's key or id", readUserKey)
    .argument('<event>', "the event's key or id", (text) => readKey(text.replace(/^Event:/, '')))
    .option('--hr', 'the HR simulation: levels as they would be if only LEADERSHIP led')
    .option('--json', 'print JSON')
    .action(run);
}

export const permissionsCommand = diagnosisCommand('permissions', async (diagnosis) => {
  const [levels, permissions] = await Promise.all([diagnosis.levels(), diagnosis.permissions()]);
  return {
    json: { levels, permissions },
    tables: [
      [['MODULE', 'LEVEL', 'REASON'], ...levels.map(({ module, level, reason }) => [module, level, reason])],
      [
        ['PERMISSION', 'HELD', 'REASON'],
        ...permissions.map(({ permission, allowed, reason }) => [permission, allowed ? 'yes' : 'no', reason]),
      ],
    ],
  };
})
  .summary("print a user's levels and permissions at an event")
  .description("Prints a user's level in each module of an event, and each permission on it, with the reasons.");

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
