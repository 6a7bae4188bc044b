/** Makes docs/pictures by doing the README's first steps and the tutorial in the production build. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { launch, setup } from '../browser/chromium.ts';
import { hostApp } from '../helpers/servers.ts';
import { withPalette } from './palette.ts';

setup();
const [host, browser] = await Promise.all([hostApp(), launch()]);

async function newPage(width = 1200, height = 780) {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce', serviceWorkers: 'block' });
  page.setDefaultTimeout(60_000);
  return page;
}

async function settled(page: Page) {
  for (let calm = 0; calm < 8; calm++) {
    await page.waitForTimeout(100);
    if ((await page.locator('[aria-busy=true]:not([hidden]), .task').count()) > 0) calm = -1;
  }
}

async function picture(page: Page, name: string) {
  await page.mouse.move(1, 1);
  await settled(page);
  const png = withPalette(await page.screenshot());
  writeFileSync(`docs/pictures/${name}.png`, png);
  console.log(`${name}.png: ${Math.round(png.length / 1000)} kB`);
}

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

async function dismissNotices(page: Page) {
  await settled(page);
  const buttons = page.getByRole('button', { name: /^(Dismiss|No thanks)/ });
  // A notice may go by itself before the click.
  while ((await buttons.count()) > 0) await buttons.evaluateAll(([first]) => (first as HTMLElement)?.click());
}

async function firstStation() {
  const page = await newPage();
  await page.goto(host.url);
  const search = page.getByRole('combobox', { name: /^Search/ });
  await search.fill('34.4724, 126.3228');
  await search.press('Enter');
  await page.getByRole('button', { name: /176 chips/ }).waitFor();
  const name = page.getByLabel('Name', { exact: true });
  await name.fill('Jindo');
  await name.blur();
  await picture(page, 'jindo');
  await page.close();
}

async function tutorial() {
  const page = await newPage();
  await page.goto(host.url);
  await page.getByLabel('Open…').setInputFiles('data/examples/faroe-stations.csv');
  await page.getByText('Added 3 stations').waitFor();
  await picture(page, 'stations');
  await dismissNotices(page);

  await tab(page, 'Map');
  await page.getByLabel('Estimated land').selectOption('High hills');
  await tab(page, 'Network');
  await page.getByRole('tabpanel').getByRole('button', { name: 'Tórshavn', exact: true }).click();
  await tab(page, 'Station');
  await dismissNotices(page);
  await picture(page, 'shadows');

  await page.keyboard.press('Escape');
  await tab(page, 'Targets');
  await page.getByLabel('Distance from the shore').fill('20 NM');
  await press(page, 'Add this sea');
  await page.getByRole('list', { name: /^Gaps in/ }).waitFor();
  await dismissNotices(page);
  await picture(page, 'gaps');

  await page.getByLabel('Use my candidates…').setInputFiles('data/examples/faroe-candidates.csv');
  await page.getByText('your 8 candidates').waitFor();
  await page.getByLabel('Cover', { exact: true }).selectOption('Most for a budget');
  await page.getByLabel('Budget').fill('2');
  await page.getByLabel('Budget').press('Enter');
  await dismissNotices(page);
  await press(page, 'Find sites');
  await page.getByText('does better').waitFor();
  await dismissNotices(page);
  await picture(page, 'sites');

  await press(page, 'Accept');
  await press(page, 'Export…');
  await press(page, /^Report/);
  const head = { 'Plan name': 'Faroe VHF', Author: 'A. Planner', Note: 'We advise Mykines and Akraberg.' };
  for (const [label, text] of Object.entries(head)) await page.getByRole('dialog').getByLabel(label).fill(text);
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download report')]);
  const report = await newPage(820, 1380);
  await report.setContent(readFileSync(await download.path(), 'utf8'));
  await picture(report, 'report');
}

try {
  await firstStation();
  await tutorial();
} finally {
  await browser.close();
  host.close();
}
