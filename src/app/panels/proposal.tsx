import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { totalCost } from '../../plan/plan.ts';
import { verdictOn } from '../../siting/proposal.ts';
import { Button } from '../parts/button.tsx';
import { Chart } from '../parts/chart.tsx';
import { Figures } from '../parts/figures.tsx';
import { acceptAndCompare } from '../state/baseline.ts';
import {
  DISTRICT_KM,
  discardOffer,
  findSites,
  isMarked,
  type offer,
  pickedSite,
  pinned,
  rejectDistrict,
  rejected,
  search,
  stopSearch,
  taken,
  toggleMark,
} from '../state/siting.ts';
import { requestOfForm } from '../state/siting-form.ts';
import { wantedView } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { costFigure, figure, percent, positionText } from '../words.ts';

interface Props {
  readonly offer: NonNullable<typeof offer.value>;
}

const WARNINGS = ['out_of_reach', 'none_made', 'candidates_unlike'];
const FIRST_ROWS = 8;
/** How far round a site the map shows when its row is clicked. */
const ROOM_DEG = 0.25;

function SiteRow({ offer, index }: Props & { readonly index: number }): JSX.Element {
  const { proposal, sites, plan } = offer;
  const site = proposal.sites[index];
  const [{ position }, isRejected] = [site[0], isMarked(rejected.value, site)];
  const name =
    plan.stations.findLast((station) => station.position === position)?.name ??
    (offer.countries ? 'Rejected' : site[0].name);
  const isPicked = sites.includes(site) && pickedSite.value === String(position);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => void (isPicked && row.current?.scrollIntoView({ block: 'nearest' })), [isPicked]);
  const show = (): void => {
    const [lonDeg, latDeg] = position;
    pickedSite.value = String(position);
    wantedView.value = { bounds: [lonDeg - ROOM_DEG, latDeg - ROOM_DEG, lonDeg + ROOM_DEG, latDeg + ROOM_DEG] };
  };
  const avoidDistrict = (): Promise<void> => {
    rejectDistrict(site[0]);
    return findSites(requestOfForm());
  };
  const addsPct = proposal.curvePct[index + 1] - proposal.curvePct[index];
  return (
    <li ref={row} class={isRejected ? 'rejected' : isPicked ? 'picked' : undefined}>
      <Button look="quiet" run={show}>
        <span>
          <b>{name}</b> {addsPct < 0.05 ? 'adds under 0.1' : `adds ${figure(addsPct, 1)}`} %
          {site.length > 1 && `, ${site.length} sectors`}
        </span>
        <small>{positionText(position)}</small>
      </Button>
      <Button label={`Pin ${name}`} pressed={isMarked(pinned.value, site)} run={() => toggleMark(pinned, site[0])}>
        Pin
      </Button>
      <Button label={isRejected ? undefined : `Reject ${name}`} run={() => toggleMark(rejected, site[0])}>
        {isRejected ? 'Allow' : 'Reject'}
      </Button>
      {isRejected && offer.countries && (
        <Button look="link" run={avoidDistrict}>
          Solve again with none within {DISTRICT_KM} km of it
        </Button>
      )}
    </li>
  );
}

function Sites({ offer }: Props): JSX.Element {
  const [wantsAll, setWantsAll] = useState(false);
  const sites = offer.proposal.sites.slice(0, taken.value);
  const isPickedLate = sites.findIndex(([{ position }]) => String(position) === pickedSite.value) >= FIRST_ROWS;
  const listed = wantsAll || isPickedLate || sites.length <= FIRST_ROWS + 2 ? sites : sites.slice(0, FIRST_ROWS);
  return (
    <>
      <ul class="proposed" aria-label="Proposed sites">
        {listed.map(([first], index) => (
          <SiteRow key={`${first.position} ${first.name}`} offer={offer} index={index} />
        ))}
      </ul>
      {listed.length < sites.length && (
        <Button look="link" run={() => setWantsAll(true)}>
          Show all {sites.length}
        </Button>
      )}
    </>
  );
}

function Curve({ offer: { proposal }, count }: Props & { readonly count: number }): JSX.Element {
  const take = (next: number): void => {
    // A better answer would take the user's choice away.
    stopSearch();
    taken.value = next;
  };
  return (
    <>
      <Chart
        label="Coverage against the number of sites"
        height={150}
        inputs={[proposal, count]}
        draw={(charts, width) => charts.sitingChart(proposal, count, width)}
      />
      <label class="taking">
        Sites to take
        <input
          type="range"
          min={1}
          max={proposal.sites.length}
          value={count}
          onInput={(event) => take(event.currentTarget.valueAsNumber)}
        />
      </label>
    </>
  );
}

export function ProposalCard({ offer }: Props): JSX.Element {
  const { proposal, sites, isStale } = offer;
  const count = Math.min(taken.value ?? Infinity, proposal.sites.length);
  const [isWhole, isCut] = [sites.length === proposal.sites.length, sites.length < count];
  const isOutOfDate = isStale || isCut;
  const card = useRef<HTMLElement>(null);
  useEffect(() => void card.current?.scrollIntoView({ block: 'start' }), []);
  const solveAgain = (): Promise<void> => findSites(requestOfForm());
  const status = (): string => {
    if (search.value) return 'Still improving. Stopping keeps the best so far.';
    if (isStale) return 'The plan has changed since these were found. Solve again to fit them to it.';
    if (isCut) return 'Solve again to fill the place of what you rejected.';
    return isWhole
      ? inWords(verdictOn(proposal))
      : `The first ${count} of ${proposal.sites.length}, most useful first.`;
  };
  return (
    <section class="card" aria-label="Proposal" ref={card}>
      <p class="range">
        <strong>{figure(sites.length)}</strong>{' '}
        <span>
          new {sites.length === 1 ? 'site' : 'sites'}
          {!isOutOfDate && `: ${isWhole ? '' : 'about '}${percent(proposal.curvePct[count])} covered`}
        </span>
      </p>
      <Figures
        items={{
          Cost: costFigure(totalCost({ ...offer.plan, stations: sites.flat() })),
          ...(!isStale && {
            'Covered before': percent(proposal.curvePct[0]),
            'Within reach': percent(proposal.reachablePct),
          }),
        }}
      />
      <p role="status" class={isOutOfDate && !search.value ? 'remark warning' : undefined}>
        {status()}
      </p>
      <div class="row">
        <Button look={isOutOfDate ? undefined : 'primary'} run={acceptAndCompare} disabled={sites.length === 0}>
          Accept
        </Button>
        {search.value ? (
          <Button run={stopSearch}>Stop improving</Button>
        ) : (
          <Button look={isOutOfDate ? 'primary' : undefined} run={solveAgain}>
            Solve again
          </Button>
        )}
        <Button run={discardOffer}>Discard</Button>
      </div>
      {proposal.sites.length > 1 && <Curve offer={offer} count={count} />}
      {proposal.sites.length > 0 && <Sites offer={offer} />}
      {proposal.notes.map((note) => (
        <p class={WARNINGS.includes(note.code) ? 'remark warning' : 'hint'} key={inWords(note)}>
          {inWords(note)}
        </p>
      ))}
    </section>
  );
}
