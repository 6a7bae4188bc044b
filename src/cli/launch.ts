import { checkNode } from '../base/node-version.ts';

/** The installed command. The rest is loaded only after the check, since an old Node cannot even parse it. */

try {
  checkNode();
  import('./main.ts');
} catch (error) {
  console.error(`offing: ${(error as Error).message}`);
  process.exitCode = 1;
}
