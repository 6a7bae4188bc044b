import { engines } from '../../package.json';

/** Throws on a Node that lacks what the built package needs, which would otherwise be taken for a browser. */
export function checkNode(): void {
  if (typeof process.getBuiltinModule !== 'function')
    throw new Error(`this is Node ${process.versions.node}, but Offing needs Node ${engines.node}`);
}
