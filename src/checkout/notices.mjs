/** The licence notices of a build, which follow from what it bundles. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const NOTICE_FILE = /^(.+[-_.])?(licen[cs]es?|copying|notices?)(?!.*\.([cm]?[jt]s|json|map)$)([-_.].*)?$/i;
/** These come with their own dependencies already built in, where the bundler cannot see them. */
const PREBUILT = new Set(['maplibre-gl']);
const RULE = '='.repeat(80);

/** @type {(path: string) => string} */
const textOf = (path) => readFileSync(path, 'utf8').replace(/\r/g, '').replace(/^\n+/, '').trimEnd();

/** @type {(folder: string) => Record<string, any>} */
const manifestOf = (folder) => JSON.parse(textOf(join(folder, 'package.json')));

/** The folder of the package that a file belongs to, if any. @type {(file: string) => string[]} */
function packageOf(file) {
  const found = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replace('\0', '').replaceAll('\\', '/'));
  return found ? [resolve(found[0])] : [];
}

/** Where Node would find a package from a folder. @type {(name: string, from: string) => string[]} */
function installed(name, from) {
  const folder = join(from, 'node_modules', name);
  return existsSync(folder) ? [folder] : dirname(from) === from ? [] : installed(name, dirname(from));
}

/** @type {(folder: string, found: Set<string>) => void} */
function addDependencies(folder, found) {
  const names = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => !name.startsWith('@types/'));
  for (const dependency of names.flatMap((name) => installed(name, folder))) {
    if (found.has(dependency)) continue;
    found.add(dependency);
    addDependencies(dependency, found);
  }
}

/** Those in subfolders too, which cover code that the package has taken in. @type {(folder: string) => string[]} */
function noticeFilesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : noticeFilesIn(join(folder, entry.name));
    return NOTICE_FILE.test(entry.name) ? [join(folder, entry.name)] : [];
  });
}

/** @type {(title: string, ...texts: string[]) => string} */
const section = (title, ...texts) => [`${RULE}\n${title}\n${RULE}`, ...new Set(texts)].join('\n\n');

/** @type {(folder: string) => string} */
function packageSection(folder) {
  const { name, version, license, licenses, author, homepage } = manifestOf(folder);
  const terms = license?.type ?? license ?? licenses?.[0]?.type;
  const texts = noticeFilesIn(folder).sort().map(textOf);
  if (texts.length === 0 && !terms) throw new Error(`${name} is bundled, but states no licence`);
  const stated = [
    `The package has no licence file, and states its licence as ${terms}.`,
    author?.name ?? author,
    homepage,
  ];
  const title = `${name} ${version}${terms ? ` (${terms})` : ''}`;
  return section(title, ...(texts.length > 0 ? texts : [stated.filter(Boolean).join('\n')]));
}

/** Offing's licence, its data's, and those of the packages that these files belong to. @type {(files: string[]) => string} */
export function noticesFor(files) {
  const bundled = new Set(files.flatMap(packageOf));
  const builtIn = new Set();
  for (const folder of bundled) if (PREBUILT.has(basename(folder))) addDependencies(folder, builtIn);
  const isData = (/** @type {string} */ name) => /^LICENSE-[a-z]/.test(name);
  const names = readdirSync('data')
    .filter((name) => name.startsWith('LICENSE-'))
    .sort();
  const ofData = (/** @type {string} */ name) => section(`data/${name}`, textOf(join('data', name)));
  const sections = [
    section('Offing', textOf('LICENSE')),
    ...names.filter(isData).map(ofData),
    ...new Set([...bundled, ...builtIn].map(packageSection).sort()),
    ...names.filter((name) => !isData(name)).map(ofData),
  ];
  // The byte order mark tells a browser the encoding, where a host does not.
  return `\ufeff${sections.join('\n\n')}\n`;
}

/**
 * Plugins that write licenses.txt. Each worker is a build of its own, which ends before the main one does.
 * @type {() => { main: import('vite').Plugin, worker: () => import('vite').Plugin[] }}
 */
export function notices() {
  /** @type {string[]} */
  const files = [];
  /** @type {(bundle: import('vite').Rolldown.OutputBundle) => void} */
  const note = (bundle) => {
    for (const part of Object.values(bundle))
      files.push(...(part.type === 'chunk' ? part.moduleIds : part.originalFileNames));
  };
  return {
    worker: () => [{ name: 'worker-notices', generateBundle: (_, bundle) => note(bundle) }],
    main: {
      name: 'notices',
      generateBundle(_, bundle) {
        note(bundle);
        this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: noticesFor(files) });
      },
    },
  };
}
