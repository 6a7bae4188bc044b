import type { Comparison } from '../api/compare.ts';
import type { Message } from '../base/messages/message.ts';
import type { Place } from '../earth/places.ts';
import type { WriteJob } from '../formats/format.ts';

/** What a report or a map is made from. Nothing in it depends on a screen. */
export interface ReportJob extends WriteJob {
  readonly comparison?: Comparison;
  /** What holds for the plan as a whole. */
  readonly notes?: readonly Message[];
  /** On the search that proposed the new sites. */
  readonly sitingNotes?: readonly Message[];
  /** Kilometres by default. */
  readonly distanceUnit?: 'km' | 'NM';
  /** Names for the map. By default, in Node, the package's own. */
  readonly places?: () => Promise<readonly Place[]>;
}
