/** Remembers values for the length of one request, by the object that they belong to and a key within it. */
export type Memo = <Value>(owner: object, key: string | number, make: () => Value) => Value;

export function createMemo(): Memo {
  const owners = new Map<object, Map<string | number, unknown>>();
  return <Value>(owner: object, key: string | number, make: () => Value): Value => {
    let values = owners.get(owner);
    if (!values) {
      values = new Map();
      owners.set(owner, values);
    }
    let value = values.get(key);
    if (value === undefined) {
      value = make();
      values.set(key, value);
    }
    return value as Value;
  };
}
