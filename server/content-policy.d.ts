export function contentPolicy(frameAncestors: string): string;
