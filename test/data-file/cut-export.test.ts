import { afterAll, beforeAll, expect, test } from 'vitest';
import { printExport } from '../../src/data-file/export.ts';
import { decode } from '../../src/data-file/files.ts';
import { parseSource } from '../../src/data-file/source.ts';
import { openTestDatabase } from '../support/database.ts';
import { importData, system } from '../support/system.ts';

let store;
beforeAll(async () => {
  store = await openTestDatabase();
  const notes = 'x\n# End of the Doorlist export.\n';
  await importData(store, {
    users: [{ id: 'zoe', name: 'Zoé' }],
    organizations: [{ id: 'o', owner: 'zoe' }],
    events: [
      { id: 'e', organization: 'o', notes },
      { id: 'f', organization: 'o' },
    ],
  });
});
afterAll(() => store.close());

async function exported(format) {
  let text = '';
  await printExport(store, system, format, (part) => {
    text += part;
  });
  return text;
}
const read = (bytes) => parseSource('backup', decode('backup', Buffer.from(bytes))).content;

test.each(['yaml', 'json'])('an export as %s is refused wherever it is cut', async (format) => {
  const whole = Buffer.from((await exported(format)).trimEnd());
  expect(read(whole).events).toHaveLength(2);
  for (let length = 0; length < whole.length; length++) {
    expect(() => read(whole.subarray(0, length)), `${length} bytes`).toThrow(/^backup/);
  }
});

test('the refusal names the end that is missing, and a file with neither mark is read', async () => {
  const lines = (await exported('yaml')).trimEnd().split('\n');
  expect(() => read(lines.slice(0, -2).join('\r\n'))).toThrow('This export is cut short: its last line');
  expect(() => read(lines.slice(3).join('\n'))).toThrow('This export is cut: its first line');
  expect(read(lines.slice(1, -1).join('\n'))).toEqual(read(lines.join('\r\n')));
});
