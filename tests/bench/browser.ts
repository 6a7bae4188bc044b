import { launch, setup } from '../browser/chromium.ts';
import { collection, JINDO, point } from '../helpers/data.ts';
import { hostApp } from '../helpers/servers.ts';
import { koreanNetwork } from './geometry.ts';
import { figure, median, put, report } from './measure.ts';

const ANSWER = /\d km² of sea/;

/** Runs in the page: at each frame after a move, notes whether a ring on the overlay is centred under the pointer. */
const WATCH_RINGS = `
  window.frameLog = [];
  const pen = document.querySelector('.overlay').getContext('2d');
  let [xs, middles, pointerX] = [[], []];
  const spy = (name, note) => {
    const real = pen[name].bind(pen);
    pen[name] = (...values) => { note(...values); real(...values); };
  };
  spy('clearRect', () => { middles = []; });
  spy('beginPath', () => { xs = []; });
  spy('lineTo', (x) => xs.push(x));
  spy('stroke', () => xs.length > 32 && middles.push((Math.min(...xs) + Math.max(...xs)) / 2));
  const { left } = pen.canvas.getBoundingClientRect();
  addEventListener('pointermove', ({ clientX }) => { pointerX = clientX - left; }, true);
  requestAnimationFrame(function look(atMs) {
    if (pointerX !== undefined) frameLog.push({ atMs, follows: middles.some((x) => Math.abs(x - pointerX) < 2) });
    pointerX = undefined;
    requestAnimationFrame(look);
  });`;

/** Runs in the page: what it asks the service worker to fetch once the answer shows is held until `release()`. */
const HOLD_LATER = `
  const { postMessage } = ServiceWorker.prototype;
  const released = new Promise((resolve) => { window.release = resolve; });
  ServiceWorker.prototype.postMessage = async function (message) {
    await new Promise(requestAnimationFrame);
    if (${ANSWER}.test(document.body.innerText)) await released;
    postMessage.call(this, message);
  };`;

const STORED_BYTES = `(async () => {
  let bytes = 0;
  for (const name of await caches.keys())
    for (const response of await (await caches.open(name)).matchAll()) bytes += (await response.blob()).size;
  return bytes;
})()`;

const STORED_PLAN = `Object.keys(localStorage).filter((key) => key.startsWith('offing.plan.'))
  .map((key) => JSON.stringify({ ...JSON.parse(localStorage[key]), savedAt: 0 })).join()`;

async function calm(page) {
  await page.waitForTimeout(1500);
  await page.waitForFunction("!document.querySelector('[aria-busy=true]')", null, { timeout: 300_000 });
}

/** A first visit to the production build, with nothing cached. */
async function visit(use, initScript = '') {
  setup();
  const [host, browser] = [await hostApp(), await launch()];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(initScript);
    await page.goto(host.url);
    await page.waitForFunction('navigator.serviceWorker.controller');
    await calm(page);
    await use(page, host);
  } finally {
    await browser.close();
    host.close();
  }
}

async function search(page, text: string) {
  await page.getByRole('combobox', { name: /^Search/ }).fill(text);
  await page.keyboard.press('Enter');
  await calm(page);
}

async function open(page, plan: object) {
  await page.getByLabel('Open…').setInputFiles(put('many.geojson', plan));
  await page.getByRole('button', { name: 'Dismiss' }).first().click();
}

async function middleOfMap(page) {
  const { x, y, width, height } = await page.locator('.map').boundingBox();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** The longest task on the page's thread during some work, by the clock and in that thread's own processor time. */
async function longestTask(page, work: () => Promise<void>) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const pages = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && pages.has(threadOf(event)));
  if (!tasks.some(({ tdur }) => tdur > 0)) throw new Error('The trace holds no task of the page');
  const [ms, cpuMs] = ['dur', 'tdur'].map(
    (key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000,
  );
  return { cpuMs, told: `longest task ${figure(cpuMs)} ms of processor time, and ${figure(ms)} ms by the clock` };
}

export const bytes = () =>
  visit(async (page, host) => {
    await page.mouse.click(...(await middleOfMap(page)));
    await page.waitForFunction(`${ANSWER}.test(document.body.innerText)`);
    const sent = host.sentBytes();
    report('Fetched until the first click is answered', `${figure(sent / 1e6)} MB`, 'under 2 MB', sent < 2e6);
    await page.evaluate('release()');
    for (let before = 0; before < host.sentBytes(); await page.waitForTimeout(3000)) before = host.sentBytes();
    report(
      'Stored for use offline after that click, the solver included',
      `${figure((await page.evaluate(STORED_BYTES)) / 1e6)} MB, fetched as ${figure(host.sentBytes() / 1e6)} MB`,
    );
  }, HOLD_LATER);

async function dragJindo(page, what: string) {
  // From far away, a typed station is brought to the middle of the map, where the drag starts.
  await search(page, 'Honolulu');
  await search(page, `${JINDO[1]}, ${JINDO[0]}`);
  const [[x, y], before] = [await middleOfMap(page), await page.evaluate(STORED_PLAN)];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(WATCH_RINGS);
  // Each step is wider than the tolerance, so rings that lag by one step are caught.
  const task = await longestTask(page, async () => {
    for (let step = 1; step <= 150; step++)
      await page.mouse.move(x - 310 + 4 * Math.abs(75 - step), y + 40 * Math.sin(step / 20));
  });
  const frames = await page.evaluate('frameLog');
  await page.mouse.up();
  await calm(page);
  if ((await page.evaluate(STORED_PLAN)) === before) throw new Error('The drag moved no station');
  const followed = frames.filter(({ follows }) => follows).length;
  const gapMs = median(frames.slice(1).map(({ atMs }, i) => atMs - frames[i].atMs));
  report(
    what,
    `rings under the pointer in ${followed} of ${frames.length} frames, ${figure(gapMs)} ms apart; ${task.told}`,
    'every frame, 50 ms of processor time',
    followed === frames.length && task.cpuMs <= 50,
  );
}

export async function drag() {
  await visit((page) => dragJindo(page, 'Dragging a lone station'));
  await visit(async (page) => {
    await open(page, await koreanNetwork(199));
    await dragJindo(page, 'Dragging one of 200');
  });
}

export const save = () =>
  visit(async (page) => {
    const at = (i: number) => [-45 + (i % 100) / 10, 25 + Math.floor(i / 100) / 10];
    await open(page, collection(...Array.from({ length: 4999 }, (_, i) => point(at(i), { timing_km: 2 }))));
    await search(page, `${JINDO[1]}, ${JINDO[0]}`);
    await page.getByRole('tab', { name: 'Station' }).click();
    await calm(page);
    const task = await longestTask(page, async () => {
      for (const powerW of ['2', '3', '5']) {
        const before = await page.evaluate(STORED_PLAN);
        await page.locator('[name=power_w]').fill(powerW);
        await page.keyboard.press('Enter');
        await calm(page);
        if ((await page.evaluate(STORED_PLAN)) === before) throw new Error('The edit was not saved');
      }
    });
    report(
      'Three edits among 5,000 stations, each drawn and saved',
      task.told,
      '50 ms of processor time',
      task.cpuMs <= 50,
    );
  });
