import type { Command } from 'commander';
import { bootstrapCommand } from './bootstrap.ts';
import { menuCommand, permissionsCommand } from './diagnosis.ts';
import { explainCommand } from './explain.ts';
import { exportCommand } from './export.ts';
import { filesCommand } from './files.ts';
import { importCommand } from './import.ts';
import { linkCommand, unlinkCommand } from './link.ts';
import { migrateCommand } from './migrate.ts';
import { modelCommand } from './model.ts';
import { schemaCommand } from './schema.ts';
import { serveCommand } from './serve.ts';
import { testCommand } from './test.ts';
import { tokenCommand } from './token.ts';
import { whoCanCommand } from './who-can.ts';

/** In the order of `doorlist --help`. */
export const COMMANDS: readonly Command[] = [
  serveCommand,
  migrateCommand,
  modelCommand,
  schemaCommand,
  importCommand,
  exportCommand,
  filesCommand,
  tokenCommand,
  explainCommand,
  whoCanCommand,
  permissionsCommand,
  menuCommand,
  testCommand,
  bootstrapCommand,
  linkCommand,
  unlinkCommand,
];
