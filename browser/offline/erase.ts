import { eraseDatabase } from '../consultations/database';

async function eraseWorker(): Promise<void> {
  const registrations = (await navigator.serviceWorker?.getRegistrations()) ?? [];
  await Promise.all(registrations.map((registration) => registration.unregister()));
  if ('caches' in self) await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
}

async function eraseTexts(): Promise<void> {
  localStorage.clear();
  sessionStorage.clear();
}

/** Erases all that the app keeps in this browser. False if any part would not go; the others are erased even so. */
export async function eraseEverything(): Promise<boolean> {
  const outcomes = await Promise.allSettled([eraseTexts(), eraseDatabase(), eraseWorker()]);
  return outcomes.every(({ status }) => status === 'fulfilled');
}
