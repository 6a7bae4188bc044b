import { checkNode } from './node-version.mjs';

checkNode();
import('./ready.mjs').then(async ({ makeReady }) => {
  await makeReady(process.argv[2] === 'serve' ? ['node', 'app'] : ['node']);
  // npm moves to the top of the checkout, but the user's paths start from where they are.
  if (process.env.npm_lifecycle_event === 'offing' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  await import(new URL('../../dist/node/cli.js', import.meta.url).href);
});
