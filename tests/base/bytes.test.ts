import { expect, onTestFinished, test } from 'vitest';
import { httpBytes } from '../../src/base/bytes.ts';
import { listen } from '../helpers/servers.ts';

async function reader(listener) {
  const host = await listen(listener);
  onTestFinished(host.close);
  const read = httpBytes(`${host.origin}/file`, 400);
  return async (...part) => String(Buffer.from(await read(...part)));
}

test.each([
  ['before its headers', () => undefined],
  ['in its body', (response) => response.writeHead(206).write('a')],
])('a host that hangs %s is given up, and can be asked again', async (_, hang) => {
  let requests = 0;
  const read = await reader((_, response) => (requests++ ? response.writeHead(206).end('abc') : hang(response)));
  await expect(read(0, 3)).rejects.toThrow('does not answer');
  expect(await read(0, 3)).toBe('abc');
});

test('a slow host is waited for while anything arrives', async () => {
  const read = await reader(async (_, response) => {
    for (const digit of '0123456789')
      await new Promise((resolve) => response.write(digit, () => setTimeout(resolve, 60)));
    response.end();
  });
  expect(await read(7, 5)).toBe('789');
});

test('a whole reply is remembered until the caller asks afresh', async () => {
  const replies = ['first', 'second'];
  const read = await reader((_, response) => response.end(replies.shift()));
  expect([await read(0, 2), await read(2, 2), await read(2, 2, true), await read(0, 2)]).toEqual([
    'fi',
    'rs',
    'co',
    'se',
  ]);
});

test('past the end there are no bytes, and a refusal is an error', async () => {
  const statuses = [416, 503];
  const read = await reader((_, response) => response.writeHead(statuses.shift()).end('no'));
  expect(await read(9, 2)).toBe('');
  await expect(read(0, 2)).rejects.toThrow('answered 503');
});
