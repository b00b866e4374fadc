#!/usr/bin/env node
import { Command } from 'commander';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { testCommand } from './test.ts';

// A command loads what it needs inside its action, so that `--help` answers at once.
const program = new Command('doorlist').description('A GraphQL backend for communities and events');
program.addCommand(importCommand).addCommand(exportCommand).addCommand(testCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`doorlist: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
