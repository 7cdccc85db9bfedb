export type OfflineState = 'preparing' | 'ready' | 'failed' | 'unsupported';

/** A worker only becomes active once it has stored the whole app. */
function settled(worker: ServiceWorker): Promise<OfflineState> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker.state === 'activated') resolve('ready');
      if (worker.state === 'redundant') resolve('failed');
    };
    worker.addEventListener('statechange', check);
    check();
  });
}

/** Stores the whole app and every area's prices on the device. */
export async function prepareOffline(): Promise<OfflineState> {
  if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return 'unsupported';
  try {
    const { serviceWorker } = navigator;
    // Once there is one, the browser itself looks for a newer one at each page load.
    const known = await serviceWorker.getRegistration();
    const { active, waiting, installing } = known?.active
      ? known
      : await serviceWorker.register('/sw.js', { updateViaCache: 'none' });
    const worker = active ?? waiting ?? installing;
    return worker ? await settled(worker) : 'failed';
  } catch {
    return 'failed';
  }
}
