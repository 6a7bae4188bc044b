import { readdirSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diskStore } from '../../src/cli/tile-store.ts';
import { scratch } from '../helpers/command.ts';

const { folder, path, put } = scratch();

test('a full store loses the tiles used least recently, and nothing that is not its own', async () => {
  const store = diskStore(folder, 450);
  put('notes.png', new Uint8Array(1000));
  for (const url of 'abcd') await store.put(url, new Uint8Array(100));
  for (const name of readdirSync(folder)) utimesSync(path(name), 1000, 1000);
  for (const url of 'ac') await store.get(url);
  await store.put('e', new Uint8Array(100));
  const sizes = await Promise.all(
    [...'abcde'].map((url) =>
      store.get(url).then(
        ({ length }) => length,
        () => 0,
      ),
    ),
  );
  expect(sizes).toEqual([100, 0, 100, 0, 100]);
  await store.drop('a');
  expect(readdirSync(folder)).toHaveLength(3);
  expect(readdirSync(folder)).toContain('notes.png');
});
