import { existsSync } from 'node:fs';
import { onPath, systemChromium } from './browser.js';
import { ensureBuilt, ensureInstalled, run } from './prepare-tree.js';

/** Debian's packages where we may install them, since they bring Japanese fonts; otherwise Playwright's own browser. */
function ensureBrowser() {
  const isDebianRoot = process.getuid?.() === 0 && onPath('apt-get') && !existsSync('/etc/lsb-release');
  const hasFonts = existsSync('/usr/share/fonts/opentype/noto');
  if (isDebianRoot && !(systemChromium() && hasFonts)) {
    run(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-noto-cjk',
    );
  }
  if (!systemChromium()) run('npx playwright install chromium');
}

ensureInstalled();
run('npm run lint');
run('npm run typecheck');
run('npm run tariffs:check');
run('npm run test:unit');
ensureBuilt();
ensureBrowser();
run('npm run test:e2e');
