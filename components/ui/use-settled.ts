import { useEffect, useState } from 'react';

const QUIET_MS = 250;

/** The value once it has stopped changing, so that slow work and announcements wait for a pause in the input. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), QUIET_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
