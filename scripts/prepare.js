// npm runs this before it packs, and before it installs from a git URL. It also runs it after a plain install in a
// clone, which needs no package and may lack the tools to build one.
import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { ensureBuilt, ensureInstalled, isInstalled, run } from './prepare-tree.js';

const { npm_command: command = '', INIT_CWD: calledFrom = '.' } = process.env;
const isCalledFromHere = !relative(process.cwd(), realpathSync(calledFrom)).startsWith('..');

if (['pack', 'publish', 'link', 'run', 'run-script'].includes(command) || !isCalledFromHere) {
  // The calling npm's flags are not meant for the steps of the build.
  for (const flag of ['dry_run', 'global', 'json']) delete process.env[`npm_config_${flag}`];
  if (!isInstalled()) ensureInstalled();
  ensureBuilt();
  run('npx tsx scripts/build-package.ts');
}
