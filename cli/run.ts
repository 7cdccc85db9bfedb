import { version } from '../package.json';
import { ArgumentError, type Command, type Terminal } from './command';

const HELP = `Compares Japanese electricity plans to the yen.

Usage: denki-kurabe COMMAND

  serve          Serve the app, the widget and the API
  compare        Rank an area's plans on usage files
  tariffs check  Validate tariff files

  --help         Show this, or after a command, its options
  --version      Show the version
`;

// Loaded on demand, so that only `serve` pays for Next.
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['serve', () => import('./serve')],
  ['compare', () => import('./compare')],
  ['tariffs', () => import('./tariffs')],
]);

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

/** Runs a command line. The exit code is 1 where the work failed, and 2 where the line itself is wrong. */
export async function run([name = '', ...args]: string[], terminal: Terminal): Promise<number> {
  if (isHelp(name) || name === 'help' || name === '--version') {
    terminal.out(name === '--version' ? `${version}\n` : HELP);
    return 0;
  }
  const load = COMMANDS.get(name);
  if (!load) {
    terminal.err(name ? `There is no command "${name}".\n\n${HELP}` : HELP);
    return 2;
  }
  const { command } = await load();
  if (args.some(isHelp)) {
    terminal.out(command.help);
    return 0;
  }
  try {
    return await command.run(args, terminal);
  } catch (error) {
    const isArgument = error instanceof ArgumentError;
    terminal.err(`${(error as Error).message}\n${isArgument ? `See: denki-kurabe ${name} --help\n` : ''}`);
    return isArgument ? 2 : 1;
  }
}
