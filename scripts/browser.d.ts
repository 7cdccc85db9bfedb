export function onPath(name: string): string | undefined;
export function systemChromium(): string | undefined;
