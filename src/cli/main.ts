#!/usr/bin/env node
import { Command } from 'commander';

// A command loads what it needs inside its action, so that `--help` answers at once.
const program = new Command('doorlist').description('A GraphQL backend for communities and events');

try {
  await program.parseAsync();
} catch (error) {
  console.error(`doorlist: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
