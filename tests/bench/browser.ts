import { launch, setup } from '../browser/chromium.ts';
import { JINDO } from '../helpers/data.ts';
import { hostApp } from '../helpers/servers.ts';
import { koreanNetwork } from './geometry.ts';
import { figure, median, put, report } from './measure.ts';

/** Runs in the page: notes long scripts, and counts the pointer's moves and those after which the rings were redrawn. */
const WATCH = `
  window.seen = { scriptsMs: [0], handlersMs: [], moves: 0, followed: 0 };
  new PerformanceObserver((list) => {
    for (const frame of list.getEntries()) for (const script of frame.scripts) seen.scriptsMs.push(script.duration);
  }).observe({ type: 'long-animation-frame' });
  const pen = document.querySelector('.overlay').getContext('2d');
  const clear = pen.clearRect.bind(pen);
  let drawnMs = 0;
  pen.clearRect = (...box) => { clear(...box); drawnMs = performance.now(); };
  let startMs = 0;
  addEventListener('pointermove', () => { startMs = performance.now(); }, true);
  addEventListener('pointermove', () => {
    seen.handlersMs.push(performance.now() - startMs);
    seen.moves++;
    if (drawnMs >= startMs) seen.followed++;
  });`;

async function calm(page) {
  await page.waitForTimeout(1500);
  await page.waitForFunction("!document.querySelector('[aria-busy=true]')");
}

async function drag(page, what: string) {
  await page.getByRole('combobox', { name: /^Search/ }).fill(`${JINDO[1]}, ${JINDO[0]}`);
  await page.keyboard.press('Enter');
  await calm(page);
  const { x, y, width, height } = await page.locator('.map').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.evaluate(WATCH);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 10, y + height / 2);
  await page.evaluate('Object.assign(seen, { scriptsMs: [0], handlersMs: [], moves: 0, followed: 0 })');
  const startMs = performance.now();
  for (let step = 1; step <= 150; step++)
    await page.mouse.move(x + width / 2 - 10 - step, y + height / 2 + 40 * Math.sin(step / 20));
  const perSecond = 150_000 / (performance.now() - startMs);
  const { scriptsMs, handlersMs, moves, followed } = await page.evaluate('seen');
  await page.mouse.up();
  const longestMs = Math.max(...scriptsMs, ...handlersMs);
  report(
    what,
    `rings redrawn within ${followed} of ${moves} moves, ${figure(median(handlersMs))} ms each and ${figure(perSecond)} a second on software graphics; longest script ${figure(longestMs)} ms`,
    'every frame, 50 ms',
    followed === moves && longestMs <= 50,
  );
}

export async function app() {
  setup();
  const [host, browser] = [await hostApp(), await launch()];
  try {
    const visit = async () => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(host.url);
      await page.waitForFunction('navigator.serviceWorker.controller');
      await calm(page);
      return page;
    };
    const first = await visit();
    report(
      'First view, with all that is stored for use offline',
      `${figure(host.sentBytes() / 1e6)} MB`,
      '2 MB',
      host.sentBytes() <= 2e6,
    );
    await drag(first, 'Dragging a lone station');
    await first.close();
    const second = await visit();
    await second.getByLabel('Open…').setInputFiles(put('many.geojson', await koreanNetwork(199)));
    await second.getByRole('button', { name: 'Dismiss' }).click();
    // From far away, a typed station is brought to the middle of the map, where the drag starts.
    await second.getByRole('combobox', { name: /^Search/ }).fill('Honolulu');
    await second.keyboard.press('Enter');
    await calm(second);
    await drag(second, 'Dragging one of 200');
  } finally {
    await browser.close();
    host.close();
  }
}
