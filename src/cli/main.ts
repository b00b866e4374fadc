#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { tuneForCommand } from '../server/v8.ts';
import { COMMANDS } from './commands.ts';
import { loadEnvFile, refuseLeavingEmbedded } from './env-file.ts';
import { describeFailure } from './failure.ts';
import { modelInitCommand } from './model.ts';
import { serveCommand } from './serve.ts';
import { testCommand } from './test.ts';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

const WITHOUT_DATABASE = [testCommand, modelInitCommand];
const realEnvironment = { ...process.env };

// A command loads what it needs inside its action, so that `--help` answers at once.
const program = new Command('doorlist')
  .description('A GraphQL backend for communities and events')
  .version(version)
  .hook('preSubcommand', () => loadEnvFile())
  .hook('preAction', (_, command) => {
    if (!WITHOUT_DATABASE.includes(command)) refuseLeavingEmbedded(realEnvironment, process.env);
    if (command !== serveCommand) tuneForCommand();
  });
for (const command of COMMANDS) program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  console.error(describeFailure(error).replace(/^/gm, 'doorlist: '));
  process.exitCode = 1;
}
