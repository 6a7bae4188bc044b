import { countryInSentence } from '../country-name.ts';
import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

const among = (candidates: number): string =>
  candidates === 1 ? 'this one candidate' : `these ${candidates.toLocaleString('en')} candidates`;
/** Rounded down, so that a bound stays one. */
const atLeast = (cost: number): string => {
  const step = 10 ** (Math.floor(Math.log10(cost || 1)) - 5);
  return String(Number.isInteger(cost) ? cost : Number((Math.floor(cost / step + 1e-9) * step).toPrecision(6)));
};

type Made = {
  readonly count: number;
  readonly countries: readonly string[];
  readonly minIslandKm2: number;
};

const where = (countries: readonly string[], minIslandKm2: number): string =>
  `in ${countries.map(countryInSentence).join(', ') || 'any country'}${minIslandKm2 > 0 ? `, leaving out islands under ${minIslandKm2} km²` : ''}`;

export const SITING = {
  nothing_to_cover: () => 'there is nothing to cover: the plan needs a route, or an area with sea in it',
  share_and_budget: () => 'give a share to cover or a budget, not both',
  pins_over_budget: ({ cost, budget }: { cost: number; budget: number }) =>
    `the pinned sites cost ${cost}, which is over the budget of ${budget}; unpin one or raise the budget`,
  candidates_off: ({ count }: { count: number }) =>
    `Left out ${count === 1 ? 'a candidate that is' : `${count} candidates that are`} switched off`,
  out_of_reach: ({ name, pct, twice, roughly }: { name: string; pct: number; twice: boolean; roughly: boolean }) =>
    `Only ${roughly ? `about ${(Math.floor(10 * pct) / 10).toFixed(1)}` : (Math.floor(100 * pct + 1e-4) / 100).toFixed(2)} % of ${name} can be reached${
      twice ? ' by two sites of one system; the overlap layer shows which part' : '; the rest is a gap'
    }`,
  country_unknown: ({ text }: { text: string }) =>
    `the country ${shown(text)} is unknown; wanted ISO 3166 codes such as KR or GB,IE, or any`,
  shore_unreadable: ({ text }: { text: string }) =>
    `${shown(text)} cannot be read; wanted a country and a distance with its unit, such as GB:30NM or KR:50km, or GB:territorial`,
  shore_needs_place: ({ territorial }: { territorial: boolean }, voice) =>
    territorial
      ? 'territorial waters are those of a country, so name one'
      : `the sea near any shore is all round the world. ${voice.advice({
          app: 'Choose a country, or an area to keep inside',
          command: 'Name a country, as in GB:30NM, or give --within',
          library: 'Name a country, as in GB:30NM, or give `within`',
        })}`,
  within_needs_shore: (_: undefined, voice) =>
    voice.advice({
      app: '',
      command: '--within limits --target-shore, which is not given',
      library: '`within` limits `targetShore`, which is not given',
    }),
  no_such_shore: ({ names, within }: { names: string; within: boolean }) =>
    within ? `none of that sea${names && ` off ${names}`} lies inside the area given` : `${names} has no sea`,
  shore_too_long: (_: undefined, voice) =>
    `that shore is too long for so narrow a band. Widen the band, or keep it inside an area${voice.advice({ app: '', command: ' with --within', library: ' with `within`' })}`,
  no_legal_boundary: () =>
    'A shore is taken to belong to the country that controls it. No line here is a legal boundary',
  territorial_source: () =>
    'Territorial waters include internal waters, and are good to about 1 km (© OpenStreetMap contributors). They are no legal boundary',
  no_area_in_it: () => 'there is no area in it; wanted polygons',
  no_candidate_in_it: () => 'there is no candidate in it; wanted points',
  candidates_made: ({ count, countries, minIslandKm2 }: Made, voice) =>
    `Made ${count.toLocaleString('en')} candidate${count === 1 ? '' : 's'} ${where(countries, minIslandKm2)}${voice.advice(
      {
        app: '',
        command: '. --country and --min-island-km2 change that',
        library: '. `country` and `minIslandKm2` change that',
      },
    )}`,
  cost_for_each_sector: ({
    name,
    sectors,
    cost,
    more,
  }: {
    name: string;
    sectors: number;
    cost: number;
    more: number;
  }) =>
    `${shown(name)} costs ${cost} for each of its ${sectors} sectors${more > 0 ? `, and ${more} more ${more === 1 ? 'site is' : 'sites are'} counted so` : ''}. To count a site once, give one sector its cost and the rest 0`,
  candidates_built: (
    { label, powerW, heightM, isMast }: { label: string; powerW: number; heightM: number; isMast: boolean },
    voice,
  ) =>
    `Each new site is ${label}, ${powerW} W, ${heightM} m above the ${isMast ? 'ground' : 'sea'}${voice.advice({
      app: '',
      command: ". --set changes that, for the plan's stations too; --candidates gives new sites settings of their own",
      library: ". `set` changes that, for the plan's stations too; `candidates` gives new sites settings of their own",
    })}`,
  no_backup_on_one_site: ({ names }: { names: readonly string[] }) =>
    `${names.map(shown).join(' and ')} are so close as to be one site, and so no backup for each other. The share served twice may be less than stated: leave one out and solve again`,
  candidates_unlike: ({ built, own, id }: { built: string; own: string; id: string }, voice) =>
    `The new sites are ${built}, but the plan's stations are ${own}. ${voice.advice({
      app: 'To match them, change the radio system under Each new site',
      command: `To match them, add --set system=${id}`,
      library: `To match them, give \`set\` the system ${id}`,
    })}`,
  none_made: ({ countries, minIslandKm2 }: Made, voice) =>
    `No site is allowed within range of the targets ${where(countries, minIslandKm2)}. ${voice.advice({
      app: 'Loosen the limits under Where they may stand, raise the masts, or use your own candidates',
      command: 'Loosen --country, --min-island-km2, --keep-in or --keep-out, or give --candidates',
      library: 'Loosen `country`, `minIslandKm2`, `keepIn` or `keepOut`, or give `candidates`',
    })}`,
  candidates_limited: ({ count, of }: { count: number; of: number }) =>
    `Left out ${count} of the ${of} candidates, which are outside the limits given`,
  candidates_screened: ({ count }: { count: number }) =>
    `The shadows of ${count} candidates were traced coarsely, and those of the chosen sites exactly`,
  sites_unbounded: () => 'The best found. How much cheaper another choice may be is not known',
  sites_optimal: ({ candidates }: { candidates: number }, voice) =>
    voice.advice({
      app: `No choice among ${among(candidates)} does better`,
      command: `Optimal, proven for ${among(candidates)}`,
    }),
  sites_cheapest: ({ candidates }: { candidates: number }) =>
    `The best found. Among ${among(candidates)} nothing cheaper covers as much, but another choice may cover more`,
  sites_best_found: ({ candidates, costBound }: { candidates: number; costBound: number }) =>
    `The best found. Among ${among(candidates)}, no answer as good can cost less than ${atLeast(costBound)}`,
} satisfies Catalogue;
