/** Whether stored data says that a later release wrote it. Such data is not damaged, and must be left as it is. */
export function isNewer(data: unknown, known: number): boolean {
  const version = (data as { version?: unknown } | null | undefined)?.version;
  return typeof version === 'number' && version > known;
}
