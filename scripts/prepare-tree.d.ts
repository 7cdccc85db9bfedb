export function run(command: string): void;
export function ensureInstalled(): void;
export function ensureBuilt(): void;
