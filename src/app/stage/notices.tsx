import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { TERRARIUM_URL } from '../../earth/terrain/terrain.ts';
import type { TerrainRecord } from '../../plan/plan.ts';
import { Button } from '../parts/button.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { Lines } from '../parts/lines.tsx';
import { type Task, tasks } from '../state/jobs.ts';
import { dismiss, type Notice, notices } from '../state/notices.ts';
import { addTerrainFiles, declineTerrain, fetchTerrainFrom, goWithout, terrainLacking } from '../state/terrain.ts';
import { isTerrainOffered } from '../state/terrain-choice.ts';
import { tab } from '../state/view.ts';
import { counted } from '../words.ts';

const LISTED = 200;
const UNFOLDED = 6;

interface Props {
  readonly message: Notice;
  /** Only its first line is shown where room is short. */
  readonly isBrief?: boolean;
}

function NoticeBox({ message, isBrief }: Props): JSX.Element {
  const { topic, tone, text, gist, details = [], actions = [] } = message;
  return (
    <div class={`notice closable ${tone}${isBrief ? ' brief' : ''}`} role={tone === 'note' ? 'status' : 'alert'}>
      <p>{text}</p>
      {actions.map(({ label, run }) => (
        <Button
          key={label}
          run={() => {
            if (tone === 'note') dismiss(topic);
            return run();
          }}
        >
          {label}
        </Button>
      ))}
      <Button look="quiet" icon="close" label="Dismiss" run={() => dismiss(topic)} />
      {gist && gist.length > 0 && (
        <dl class="gist">
          {gist.map(([heading, line]) => (
            <div key={heading}>
              <dt>{heading}</dt>
              <dd>{line}</dd>
            </div>
          ))}
        </dl>
      )}
      {details.length > 0 && (
        <details open={!gist && details.length <= UNFOLDED && innerWidth > 760}>
          <summary>{counted(details.length, 'note')}</summary>
          <Lines lines={details} most={LISTED} />
        </details>
      )}
    </div>
  );
}

function Working({ task: { label, progress, cancel } }: { readonly task: Task }): JSX.Element {
  return (
    <div class="notice task">
      <p>{progress?.stage ?? label}…</p>
      <progress aria-label={label} {...(progress && { value: progress.done, max: progress.total })} />
      <Button run={cancel}>Cancel</Button>
    </div>
  );
}

function TerrainQuestion({ record }: { readonly record: TerrainRecord }): JSX.Element {
  return (
    <div class="notice warning" role="alert">
      <p>
        {'url' in record
          ? `This plan was made with terrain from ${record.url}. Nothing is fetched until you agree.`
          : `This plan's terrain is not at hand: ${record.files.slice(0, 4).join(', ')}${record.files.length > 4 ? ' and more' : ''}.`}
      </p>
      {'url' in record ? (
        <Button run={() => fetchTerrainFrom(record.url, false)}>Fetch it (uses the network)</Button>
      ) : (
        <FileInput label="Choose the files…" onFiles={addTerrainFiles} />
      )}
      <Button run={goWithout}>Go without</Button>
    </div>
  );
}

function TerrainOffer(): JSX.Element {
  return (
    <div class="notice offer" role="status">
      <p class="roomy">Real terrain gives true shadows and ground heights. Fetching it uses the network.</p>
      <Button run={() => fetchTerrainFrom(TERRARIUM_URL)}>Fetch real terrain</Button>
      <p class="tight">Uses the network</p>
      <Button look="quiet" icon="close" label="No thanks" run={declineTerrain}>
        <span class="roomy">No thanks</span>
      </Button>
    </div>
  );
}

const isOfOpening = ({ topic }: Notice): boolean => topic === 'opened';

/** What was opened is told at the foot of the panel, so that it can be seen on the map. */
export function OpeningNotice(): JSX.Element | null {
  const message = notices.value.find(isOfOpening);
  const openedIn = useMemo(() => message && tab.peek(), [message]);
  return message ? <NoticeBox message={message} isBrief={tab.value !== openedIn} /> : null;
}

/** The newest comes first, since those that do not fit are reached by scrolling. */
export function Notices(): JSX.Element {
  return (
    <div class="notices">
      {notices.value
        .filter((message) => !isOfOpening(message))
        .reverse()
        .map((message) => (
          <NoticeBox key={message.topic} message={message} />
        ))}
      {terrainLacking.value && <TerrainQuestion record={terrainLacking.value} />}
      {isTerrainOffered.value && <TerrainOffer />}
      {tasks.value.map((task) => (
        <Working key={task.id} task={task} />
      ))}
    </div>
  );
}
