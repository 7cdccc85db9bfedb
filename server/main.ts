import { serve } from './serve';

const port = Number(process.env.PORT || 3000);
await serve({ root: process.cwd(), port, settingsFile: process.env.DENKI_KURABE_SETTINGS });
console.log(`Serving on http://localhost:${port}`);
