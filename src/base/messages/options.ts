import type { Catalogue } from './voice.ts';

type Named = { name: string };

export const OPTIONS = {
  layer_unknown: ({ found, known }: { found: string; known: string }) =>
    `the layer ${found} is unknown; wanted some of ${known}`,
  terrain_fillers_clash: ({ first, second }: { first: string; second: string }) =>
    `the terrain is both "${first}" and "${second}"; wanted one of them`,
  coastline_not_given: () => "in a browser, pass the URL of the package's data/coastline.bin as `coastline`",
  option_form_wrong: ({ option, found, example }: { option: string; found: string; example: string }) =>
    `${option} is ${found}; wanted a form such as ${example}`,
  option_setting_unknown: ({ option, found, known }: { option: string; found: string; known: string }) =>
    `${option}: there is no setting ${found}; wanted one of ${known}`,
  file_needs_bytes: ({ name }: Named) => `the file ${name} needs a name, and its bytes as a Uint8Array`,
  no_file_given: () => 'there is no file to read; wanted a list of { name, bytes }',
  range_form_wrong: ({ option, found }: { option: string; found: string }) =>
    `${option} is ${found}; wanted the least and the most distance, such as 2-25`,
  no_log_given: () => 'there is no log to read; wanted a list of { name, bytes }',
} satisfies Catalogue;
