import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../base/input-error.ts';
import { say } from './say.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const SET_HELP = 'override a setting on every station; may be repeated';

const program = new Command('offing').description('Coastal radio coverage planner').version(version).exitOverride();

function planCommand(name: string, description: string): Command {
  return withPlanOptions(
    program
      .command(name)
      .description(description)
      .argument(
        '[file...]',
        'GeoJSON, CSV, TSV, xlsx, KML, KMZ, GeoPackage, shapefile, GPX, RTZ, NMEA, .qth, antenna patterns or a zip of these; they merge into one plan, and - is standard input',
      ),
  );
}

function withPlanOptions(command: Command): Command {
  return command
    .option(
      '-o, --output <file>',
      '.geojson, .gpkg, .kml, .kmz, .csv, .tif, .html for the report or .svg for the map (default: GeoJSON on stdout)',
    )
    .option('--set <key=value>', SET_HELP, collect)
    .option(
      '--terrain <source>',
      'terrain files, a folder, a tile URL template or "online"; and for the rest, estimated (default), estimated:HEIGHT_M or none',
      collect,
    )
    .option(
      '--target-shore <country:distance>',
      'add the sea near a shore as an area, such as GB:30NM, KR:50km or NO:territorial',
      collect,
    )
    .option('--within <file>', "keep that sea inside this file's areas")
    .option('--layers <kinds>', 'the kinds of feature to write, such as station,network')
    .option(
      '--columns <field=column,...>',
      "name a table's columns by header or number, such as lat=2,lon=3,mast_m=Tower:ft",
      collect,
    )
    .option('--rows <stations|tracks>', "what a table's rows are (default: told from their names, times and speeds)")
    .option('--crs <code>', 'the coordinate system of a file that states none, such as EPSG:5179 (default: WGS 84)')
    .option('--encoding <name>', "the text files' encoding, such as windows-1251 (default: detected)")
    .option('--skip-bad-rows', 'go on without rows that cannot be read')
    .option('--plan-name <text>', "the plan's name, which heads the report")
    .option('--author <text>', "the report's author")
    .option('--note <text>', 'a note at the head of the report')
    .addOption(new Option('--distance-unit <unit>', 'for the report and the map (default: km)').choices(['km', 'NM']))
    .option('--threads <n>', 'threads for terrain shadows (default: one for each core)');
}

planCommand('cover', 'work out the coverage of a plan').action(async (files, options) =>
  (await import('./cover.ts')).cover(files, options),
);

const designCommand = program
  .command('design')
  .description(
    "the least height that covers a plan's areas and routes, or the least timing and height that reach a range",
  )
  .argument('[file...]', 'the plan, if there is one')
  .option('--station <name>', "the plan's station or site to design for; a site's sectors rise together")
  .option('--cover <pct>', 'the share of each area and route to cover (default: 100)')
  .option('--range-km <km>', 'the range to reach, instead')
  .option('--latitude <deg>', 'with no plan, where the station is; it matters only for ducts (default: 45)')
  .option('--json', 'answer in JSON')
  .action(async (files, options) => (await import('./design.ts')).design(files, options));
// It reads a plan as cover does, but writes no file.
for (const option of withPlanOptions(new Command()).options)
  if (!/^--(output|layers|plan-name|author|note|distance-unit)$/.test(option.long ?? ''))
    designCommand.addOption(option);

planCommand('site', "choose the cheapest stations that cover a plan's areas and routes")
  .option('--candidates <file>', 'the sites to choose from (default: made along the coast, with the settings of --set)')
  .option('--country <codes>', "where new sites may stand, such as KR,JP or any (default: the plan's own country)")
  .option('--keep-in <file>', "new sites stand only inside this file's areas")
  .option('--keep-out <file>', "no new site stands inside this file's areas")
  .option('--min-island-km2 <km2>', 'no new site stands on a smaller island (default: 1 for generated candidates)')
  .option('--cover <pct>', 'the share of each area and route to cover (default: all that can be reached)')
  .option('--budget <cost>', 'cover the most for this cost of new stations')
  .option('--redundancy <n>', 'sites of one system that each spot needs, 1 or 2 (default: 1)')
  .option('--time-limit <seconds>', 'when to stop improving (default: 25)')
  .action(async (files, options) => (await import('./site.ts')).site(files, options));

withPlanOptions(program.command('compare'))
  .description('what one plan gains and loses against another; -o writes the later one with the sea gained and lost')
  .argument('<before>', 'the earlier plan')
  .argument('<after>', 'the later plan')
  .option('--json', 'answer in JSON')
  .action(async (before, after, options) => (await import('./compare.ts')).compare(before, after, options));

withPlanOptions(program.command('trial'))
  .description('set measured levels against the prediction; -o writes the corrected coverage, with the readings')
  .argument('<plan>', 'the plan')
  .argument('<log...>', 'AIS sentences, AIS-catcher, Meshtastic, TTN Mapper, a drive test, or lat, lon and level_dbm')
  .option('--station <name>', 'the station that the logs are of (default: those that they name, or the only one)')
  .option(
    '--direction <uplink|downlink>',
    'uplink if levels were measured at the station (default: as the form implies)',
  )
  .option('--range-km <min-max>', 'judge only the readings at these distances, such as 2-25')
  .option('--log-columns <field=column,...>', "name a log's columns, such as lat=2,lon=3,level=RxLev", collect)
  .option('--json', 'answer in JSON')
  .action(async (plan, logs, options) => (await import('./trial.ts')).trial(plan, logs, options));

program
  .command('serve')
  .description('serve the app on this computer')
  .option('--port <n>', 'the port; 0 takes any free one (default: 4173)')
  .action(async (options) => (await import('./serve.ts')).serve(options));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') say(`offing: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) say(`offing: ${messageOf(error)}`);
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = error instanceof InputError ? 2 : 1;
});
