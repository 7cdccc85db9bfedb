import { useEffect, useState } from 'react';

const QUIET_MS = 250;

/** The value once it has stopped changing, so that slow work waits for a slider to be let go. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), QUIET_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
