import type { Catalogue } from './voice.ts';

export const COMMAND = {
  path_unreadable: ({ path, cause }: { path: string; cause: string }) => `${path}: ${cause}`,
  no_file_named: () => 'no file is named; give one or more, or - for standard input',
  output_is_input: ({ output, loss }: { output: string; loss: string }) =>
    `${output}: this file is also read, and writing over it would lose ${loss}. Choose another name`,
  folder_missing: ({ path, folder }: { path: string; folder: string }) =>
    `${path}: there is no folder ${folder} to write in`,
  stdin_for_both_plans: () => 'only one of the two plans can come from standard input',
  stdout_twice: () => '--json and -o - cannot both write to standard output',
  station_needs_plan: (_: undefined, voice) =>
    voice.advice({
      app: 'There is no plan',
      command: '--station names a station of a plan, so give its file',
      library: '`station` names a station of a plan, so give the plan',
    }),
  latitude_with_plan: (_: undefined, voice) =>
    `${voice.advice({ app: 'A latitude', command: '--latitude', library: '`latitude`' })} is for a design with no plan; a plan's station has its own`,
  stdin_twice: () => 'only one file can come from standard input',
  port_refused: ({ port, cause }: { port: number; cause: string }) =>
    `cannot listen on port ${port}: ${cause}. Choose another with --port`,
} satisfies Catalogue;
