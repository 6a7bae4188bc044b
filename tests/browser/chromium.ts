import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function found() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return [process.env.OFFING_BROWSER, ...onPath, mac, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** Installs a browser if there is none: the system's own where that needs no password, or else Playwright's. */
export function setup() {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const ways = [
    `grep -q '^ID=debian' /etc/os-release && ${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core`,
    'npx playwright install chromium',
  ];
  for (const command of ways) {
    if (found()) return;
    console.error(`No Chromium was found. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  if (!found()) throw new Error('Install Chromium or Chrome, or set OFFING_BROWSER to its path');
}

export function launch(args: string[] = []) {
  return chromium.launch({
    executablePath: found(),
    args: [
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      // The address bar's pages cost a second of CPU for every window.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,Translate,MediaRouter,OptimizationHints',
      // Whatever the page or the browser asks for, no name but loopback's resolves.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      ...args,
    ],
  });
}
