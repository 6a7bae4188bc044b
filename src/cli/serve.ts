import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { packageFile } from '../base/node-files.ts';
import { readValue } from '../plan/values.ts';
import { filesIn, staticServer } from './static-server.ts';

const PORT = { label: '', unit: '', initial: 4173, bounds: [0, 65_535], whole: true } as const;

export async function serve(flags: { port?: string }): Promise<void> {
  const port = flags.port === undefined ? PORT.initial : readValue<number>('--port', PORT, flags.port);
  const files = filesIn(fileURLToPath(packageFile('dist/app')));
  // The package holds the coastline once, in data/, and not again among the app's files.
  const assets: string[] = JSON.parse(readFileSync(packageFile('dist/app/assets.json'), 'utf8'));
  for (const asset of assets.filter((name) => name.includes('/coastline-') && name.endsWith('.bin'))) {
    files.set(`/${asset}`, fileURLToPath(packageFile('data/coastline.bin')));
  }
  const server = createServer(staticServer(files)).listen(port, '127.0.0.1');
  await once(server, 'listening').catch(({ code, message: cause }: NodeJS.ErrnoException) => {
    throw new InputError(message('port_refused', { port, cause: code === 'EADDRINUSE' ? 'it is in use' : cause }));
  });
  console.log(`Offing is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
}
