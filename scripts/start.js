import { ensureBuilt, ensureInstalled } from './prepare-tree.js';

ensureInstalled();
ensureBuilt();

// In this process, so that a signal to stop reaches the server.
const { register } = await import('tsx/esm/api');
register();
await import('../server/main.ts');
