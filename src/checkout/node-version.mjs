/** Old versions of Node must be able to read this file and those that import it, so they keep to old syntax. */
import { readFileSync } from 'node:fs';

/** @type {(version: string) => number[]} */
const partsOf = (version) => (version.match(/\d+/g) || []).map(Number);

/** For a range of `^x.y.0` and `>=x.y.0` joined by `||`. @type {(version: string, range: string) => boolean} */
export function isAllowed(version, range) {
  const [major, minor] = partsOf(version);
  return range.split('||').some((choice) => {
    const [leastMajor, leastMinor] = partsOf(choice);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && choice.includes('>=');
  });
}

/** Stops on a Node that the build's tools do not support. @type {() => void} */
export function checkNode() {
  const { engines } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  if (isAllowed(process.versions.node, engines.node)) return;
  console.error(`offing: this is Node ${process.versions.node}, but Offing needs Node ${engines.node}`);
  process.exit(1);
}
