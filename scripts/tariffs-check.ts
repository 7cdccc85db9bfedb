import { dateInJapan } from '@/lib/calendar/civil-date';
import { checkTariffFolders } from '@/server/tariff-report';

// Folders given as arguments are checked on top of the built-in one, as they would be loaded.
const { ok, lines } = checkTariffFolders(['tariffs', ...process.argv.slice(2)], dateInJapan(Date.now()));
console.log(lines.join('\n'));
process.exitCode = ok ? 0 : 1;
