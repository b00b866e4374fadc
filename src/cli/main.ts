#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { bootstrapCommand } from './bootstrap.ts';
import { explainCommand } from './explain.ts';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { linkCommand, unlinkCommand } from './link.ts';
import { menuCommand } from './menu.ts';
import { permissionsCommand } from './permissions.ts';
import { serveCommand } from './serve.ts';
import { testCommand } from './test.ts';
import { tokenCommand } from './token.ts';
import { whoCanCommand } from './who-can.ts';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

// A command loads what it needs inside its action, so that `--help` answers at once.
const program = new Command('doorlist')
  .description('A GraphQL backend for communities and events')
  .version(version)
  .addCommand(serveCommand)
  .addCommand(importCommand)
  .addCommand(exportCommand)
  .addCommand(tokenCommand)
  .addCommand(explainCommand)
  .addCommand(whoCanCommand)
  .addCommand(permissionsCommand)
  .addCommand(menuCommand)
  .addCommand(testCommand)
  .addCommand(bootstrapCommand)
  .addCommand(linkCommand)
  .addCommand(unlinkCommand);

try {
  await program.parseAsync();
} catch (error) {
  const { isOutage } = await import('../store/outage.ts');
  const { message = String(error), name } = error as Partial<Error>;
  // Prisma's own account of a lost connection is a page of the source code around the call.
  const lost = name?.startsWith('Prisma') && isOutage(error);
  console.error((lost ? 'Lost the connection to the database.' : message.trim()).replace(/^/gm, 'doorlist: '));
  process.exitCode = 1;
}
