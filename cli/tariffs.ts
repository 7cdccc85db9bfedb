import { BUILT_IN_TARIFFS } from '@/server/root';
import { readSettings } from '@/server/settings';
import { loadSite, today } from '@/server/site';
import { checkTariffFolders } from '@/server/tariff-report';
import { ArgumentError, type Command, readArguments, settingsFileOf } from './command';

const help = `Validates tariff files, and lists those that are due to be checked against their sources.

Usage: denki-kurabe tariffs check [FOLDER…] [--settings FILE]

  FOLDER           Your own tariffs, read on top of the built-in ones
  --settings FILE  Check a firm's settings and their tariffs too. Default: $DENKI_KURABE_SETTINGS
`;

export const command: Command = {
  help,
  async run(args, terminal) {
    const { values, positionals } = readArguments(args, { settings: { type: 'string' } });
    const [action, ...folders] = positionals;
    if (action !== 'check') throw new ArgumentError('Did you mean "tariffs check"?');
    const settingsFile = settingsFileOf(values.settings);
    const firmsFolder = settingsFile && readSettings(settingsFile).tariffFolder;
    const all = [BUILT_IN_TARIFFS, ...(firmsFolder ? [firmsFolder] : []), ...folders];
    const { ok, lines } = checkTariffFolders(all, today());
    // The retailers and plans that the settings name can only be looked up in sound tariffs.
    if (ok && settingsFile) loadSite(BUILT_IN_TARIFFS, settingsFile);
    terminal.out(`${lines.join('\n')}\n`);
    return ok ? 0 : 1;
  },
};
