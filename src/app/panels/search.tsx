import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { countryName } from '../../base/country-name.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import { readPosition, tryPair } from '../../formats/coordinates.ts';
import type { LonLat } from '../../geo/shape.ts';
import { checkedPosition } from '../../plan/plan.ts';
import { plan } from '../state/history.ts';
import { base } from '../state/jobs.ts';
import { attempt } from '../state/notices.ts';
import { openPasted } from '../state/opening.ts';
import { showPathTo, siteStation } from '../state/stations.ts';
import { extendSketch } from '../state/targets.ts';
import { tool, wantedView } from '../state/view.ts';
import { positionText } from '../words.ts';

interface Hit {
  readonly text: string;
  readonly detail: string;
  run(): unknown;
}

const PLACE_VIEW_DEG = 0.6;
/** Preact's types allow the role only beside a `list`, which would bring the browser's own suggestions. */
const combobox = (expanded: boolean) => ({ role: 'combobox', list: undefined, 'aria-expanded': expanded }) as const;

/** A typed position does what a click there would. */
function positionHit(position: LonLat): Hit {
  const [text, use] = (
    {
      station: ['Site a station at', siteStation],
      path: ['Show the path to', showPathTo],
      area: ['Add a point at', extendSketch],
      route: ['Add a point at', extendSketch],
    } as const
  )[tool.peek()];
  return {
    text,
    detail: positionText(position),
    async run() {
      await use(position);
      wantedView.value = { reveal: position };
    },
  };
}

async function hitsFor(query: string): Promise<Hit[]> {
  if (tryPair(query)) return [positionHit(checkedPosition(readPosition(query)))];
  return (await base.search(query, plan.peek().stations.at(-1)?.position)).map(({ place, alias }) => {
    const { name, country, lonDeg, latDeg } = place;
    const d = PLACE_VIEW_DEG;
    const within = name === countryName(country) ? undefined : countryName(country);
    return {
      text: name,
      detail: [alias, within].filter(Boolean).join(' · '),
      run() {
        wantedView.value = {
          bounds: 'bounds' in place ? place.bounds : [lonDeg - d, latDeg - d, lonDeg + d, latDeg + d],
        };
      },
    };
  });
}

export function Search(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [hits, setHits] = useState<readonly Hit[]>([]);
  const [active, setActive] = useState(0);
  const query = (): string => input.current?.value ?? '';
  const look = async (): Promise<void> => {
    const asked = query();
    // What is wrong with it is said on Enter, and not while it is being typed.
    const found = await hitsFor(asked).catch(() => []);
    if (asked !== query()) return;
    setHits(found);
    setActive(0);
  };
  const choose = async (index: number): Promise<void> => {
    const asked = query();
    const hit = (await hitsFor(asked))[index];
    if (!hit && /\d/.test(asked)) readPosition(asked);
    if (!hit) throw new InputError(message('place_unknown', { asked: shown(asked) }));
    await hit.run();
    if (input.current) input.current.value = '';
    setHits([]);
  };
  const press = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && !event.isComposing && query().trim()) attempt(() => choose(active));
    else if (event.key === 'Escape') setHits([]);
    else if (step && hits.length > 0) {
      event.preventDefault();
      setActive((active + step + hits.length) % hits.length);
    }
  };
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!text.trim().includes('\n')) return;
    event.preventDefault();
    attempt(() => openPasted(text));
  };
  return (
    <div class="search">
      <input
        ref={input}
        type="text"
        {...combobox(hits.length > 0)}
        aria-label="Search for a place, or type a position"
        aria-controls="hits"
        aria-activedescendant={hits.length > 0 ? `hit-${active}` : undefined}
        placeholder="Place, or position: 34°28.3′N 126°19.4′E"
        autocomplete="off"
        spellcheck={false}
        onInput={() => attempt(look)}
        onKeyDown={press}
        onPaste={paste}
        onBlur={() => setHits([])}
      />
      <div id="hits" role="listbox" aria-label="Places" hidden={hits.length === 0}>
        {hits.map(({ text, detail }, i) => (
          <div
            key={`${text} ${i}`}
            id={`hit-${i}`}
            role="option"
            tabIndex={-1}
            aria-selected={i === active}
            onMouseDown={(event) => {
              event.preventDefault();
              attempt(() => choose(i));
            }}
          >
            {text} <small>{detail}</small>
          </div>
        ))}
      </div>
    </div>
  );
}
