/** A small valid plan file, for tests to vary: 30 yen a kWh and nothing else. */
export function planFile(edition: object = {}, plan: object = {}) {
  return {
    version: 1 as const,
    id: 'tokyo/test/plan',
    name: 'Test plan',
    retailer: 'Test retailer',
    editions: [
      {
        from: '2020-01-01',
        energy: [{ price: '30' }],
        fuel: null,
        trust: 'reported' as const,
        checked: '2026-01-15',
        sources: [{ title: 'Made up for a test' }],
        ...edition,
      },
    ],
    ...plan,
  };
}

export const band = (id: string, ...when: object[]) => ({ id, name: id, when });
