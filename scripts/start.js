import { ensureBuilt, ensureInstalled } from './prepare-tree.js';

ensureInstalled();
ensureBuilt();

// In this process, so that a signal to stop reaches the server.
const { register } = await import('tsx/esm/api');
register();
process.argv.splice(2, 0, 'serve');
await import('../cli/main.ts');
