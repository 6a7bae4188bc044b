/** A shapefile is several files of one name. These tell which belong together. */

/** The parts that are read, beside the .shp itself. */
export const PART_EXTENSIONS = ['shx', 'dbf', 'prj', 'cpg'];
/** Those, then the indexes, styles and descriptions that GIS programs add. */
const PART = new RegExp(`\\.(${PART_EXTENSIONS.join('|')}|sb[nx]|[qf]ix|ai[nh]|cst|qpj|qm[dl]|lyr|shp\\.xml)$`, 'i');

export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** Each file with its parts. A part whose .shp is not among them stands alone. */
export function withParts<File extends { readonly name: string }>(
  files: readonly File[],
): { file: File; parts: File[] }[] {
  const groups = files.map((file) => ({ file, parts: [] as File[] }));
  const byName = new Map(groups.map((group) => [group.file.name.toLowerCase(), group]));
  return groups.filter(({ file }) => {
    const owner = PART.test(file.name) ? byName.get(file.name.replace(PART, '.shp').toLowerCase()) : undefined;
    if (PART_EXTENSIONS.includes(extensionOf(file.name))) owner?.parts.push(file);
    return !owner;
  });
}
