import { readFileSync } from 'node:fs';
import { type BrowserContext, type Page, expect as soon } from '@playwright/test';
import { decode } from 'fast-png';
import { afterAll, afterEach, expect } from 'vitest';
import { hostApp } from '../helpers/servers.ts';
import { launch } from './chromium.ts';

export const eventually = soon.configure({ timeout: 30_000 });

/** What a user can do and see on one page. */
class App {
  constructor(readonly page: Page) {}

  get panel() {
    return this.page.getByRole('tabpanel');
  }

  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  press = (name: string | RegExp) => this.button(name).click();
  tab = (name: string) => this.page.getByRole('tab', { name }).click();
  field = (name: string) => this.page.locator(`[name=${name}]`);
  shows = (text: string | RegExp) => eventually(this.page.locator('#app')).toContainText(text, { useInnerText: true });

  async set(name: string, value: string) {
    await this.field(name).fill(value);
    await this.field(name).press('Enter');
  }

  async search(text: string) {
    const box = this.page.getByRole('combobox', { name: /^Search/ });
    await box.fill(text);
    await box.press('Enter');
    return box;
  }

  async site([lon, lat]: readonly number[]) {
    await eventually(await this.search(`${lat}, ${lon}`)).toHaveValue('');
  }

  async menu(item: string) {
    await this.press('File');
    await this.page.locator('#file-menu').getByRole('button', { name: item }).click();
  }

  open(files: Record<string, string | Uint8Array | object>, label = 'Open…') {
    const bytesOf = (content) =>
      Buffer.from(typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content));
    return this.page
      .getByLabel(label)
      .setInputFiles(
        Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: bytesOf(content) })),
      );
  }

  async downloaded(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFileSync(await download.path());
  }

  geojson = async () => JSON.parse(String(await this.downloaded(() => this.press('Download GeoJSON'))));

  /** The properties of the plan's own features, with their coordinates. */
  async saved() {
    const { features } = JSON.parse(String(await this.downloaded(() => this.menu('Save plan'))));
    return features.map(({ properties, geometry }) => ({ ...properties, at: geometry.coordinates }));
  }

  /** Waits until the results and the map are complete, and stay so. */
  async settled() {
    for (let calm = 0; calm < 3; calm++) {
      await this.page.waitForTimeout(80);
      if ((await this.page.locator('[aria-busy=true]:not([hidden]), .task').count()) > 0) calm = -1;
    }
  }

  /** Learns where positions are on the screen from the readout under two pixels. */
  async projection() {
    await this.settled();
    const { x, y, width, height } = await this.page.locator('.map').boundingBox();
    const mercator = (lat: number) => Math.atanh(Math.sin((lat * Math.PI) / 180));
    const readout = this.page.locator('.readout b');
    const under = async (share: number) => {
      const pixel = [x + width * share, y + height * share].map(Math.round);
      await this.page.mouse.move(1, 1);
      await eventually(readout).toBeHidden();
      await this.page.mouse.move(...pixel);
      const [lat, lon] = [...(await readout.innerText()).matchAll(/(\d+)°([\d.]+)′(\w)/g)].map(
        ([, deg, minutes, side]) => (Number(deg) + minutes / 60) * ('SW'.includes(side) ? -1 : 1),
      );
      return { pixel, lon, north: mercator(lat) };
    };
    const [a, b] = [await under(0.25), await under(0.75)];
    await this.page.mouse.move(1, 1);
    const east = (lon: number) => ((lon - a.lon + 540) % 360) - 180;
    return ([lon, lat]: readonly number[]) => [
      a.pixel[0] + ((b.pixel[0] - a.pixel[0]) * east(lon)) / east(b.lon),
      a.pixel[1] + ((b.pixel[1] - a.pixel[1]) * (mercator(lat) - a.north)) / (b.north - a.north),
    ];
  }

  async drag([x, y]: number[], dx: number, dy: number) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 6 });
    await this.page.mouse.up();
  }

  /** Whether a colour is on the screen within `reach` pixels of a spot. */
  async isDrawn(colour: number[], [x, y]: number[], reach = 3) {
    const clip = { x: Math.round(x) - reach, y: Math.round(y) - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
    return countColour(await this.page.screenshot({ clip }), colour) > 0;
  }

  draws = (colour: number[], pixel: number[], reach?: number) =>
    eventually.poll(() => this.isDrawn(colour, pixel, reach)).toBe(true);
}

export function countColour(png: Uint8Array, colour: number[]) {
  const { data, channels } = decode(png);
  // A thin line never quite fills a pixel, so it may name a wider tolerance as a fourth number.
  const [tolerance = 6] = colour.slice(3);
  let count = 0;
  for (let at = 0; at < data.length; at += channels)
    if ([0, 1, 2].every((i) => Math.abs(data[at + i] - colour[i]) <= tolerance)) count++;
  return count;
}

export const over = (under: number[], colour: number[], opacity: number) =>
  under.map((value, i) => value + opacity * (colour[i] - value));
export const SEA = [220, 236, 245];
export const LAND = [242, 230, 194];
export const SERVED = over(SEA, [15, 139, 141], 0.26);
export const RING = { timing: [176, 24, 111, 30], horizon: [31, 95, 174, 50], power: [163, 82, 0, 70] };

function withoutWebGl() {
  const real = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
    return type.startsWith('webgl') ? null : real.call(this, type, ...rest);
  };
}

/** The production build in a real browser. A test fails on a page error, a 404, or a request that leaves loopback. */
export async function useApp() {
  const [host, browser] = await Promise.all([hostApp(), launch()]);
  const faults: string[] = [];
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect([...faults.splice(0), ...host.missing.splice(0)]).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    host.close();
  });

  /** `mocked` matches requests that the test answers itself. With no `map`, WebGL is absent and a page starts far sooner. */
  async function newContext({ mocked = /$^/, map = true, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1200, height: 760 },
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      ...options,
    });
    if (!map) await context.addInitScript(withoutWebGl);
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) && !mocked.test(request.url()))
        faults.push(request.url());
    });
    return context;
  }

  async function visit(context?: BrowserContext, hash = '') {
    const app = new App(await (context ?? (await newContext())).newPage());
    await app.page.goto(host.url + hash);
    await app.panel.waitFor();
    return app;
  }
  const visitPanel = async (hash = '') => visit(await newContext({ map: false }), hash);
  return { host, newContext, visit, visitPanel };
}
