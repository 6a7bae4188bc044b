import { message } from '../../base/messages/message.ts';
import { checkpoint, type Work } from '../../base/work.ts';
import { isObject } from '../../plan/geometry.ts';
import { SYSTEMS } from '../../plan/systems/index.ts';
import { FLAG, Log } from '../../trial/log.ts';
import type { SourceFile } from '../format.ts';
import type { AisReport } from '../nmea/ais.ts';
import { linesOf, NmeaDecoder } from '../nmea/decoder.ts';
import type { Sentence } from '../nmea/sentence.ts';
import { type Level, trailingLevel, VsiPairs, vsiLevel } from './levels.ts';

const CLASS_B = [18, 19];
const SHIP_TYPES = [1, 2, 3, 27, ...CLASS_B];
/** By MMSI (ITU-R M.585): coast stations, aircraft and aids to navigation; then distress beacons, which have 1 W. */
const NOT_A_SHIP = /^(00|111|99)/;
const BEACON = /^97/;
const LINES_A_TURN = 4096;

interface Held {
  readonly first: Sentence;
  ais?: AisReport;
  own?: Level;
}

/** Some tools write every number as text. */
const numbered = (value: unknown): unknown =>
  typeof value === 'string' && /^[+-]?\d+(\.\d+)?$/.test(value) ? Number(value) : value;

function jsonOf(line: string): unknown {
  try {
    return JSON.parse(line.slice(line.indexOf('{'), line.lastIndexOf('}') + 1));
  } catch {
    return undefined;
  }
}

/** What a receiver ashore heard of ships, from sentences or from AIS-catcher's JSON lines. */
class AisLogReading {
  private readonly decoder = new NmeaDecoder();
  private readonly pairs = new VsiPairs<Held>((held, level) => this.give(held, level));
  /** The messages whose later parts are still to come, by link id. */
  private readonly begun = new Map<string, Held>();

  constructor(private readonly log: Log) {
    log.direction = 'uplink';
    log.bandMhz = SYSTEMS.ais.bandMhz;
  }

  private give({ ais, own }: Pick<Held, 'ais' | 'own'>, paired?: Level): void {
    if (!ais?.position || !ais.isShip) return;
    const { levelDb, source, isRelative } = own?.levelDb === undefined ? { ...own, ...paired } : own;
    const isLowPower = CLASS_B.includes(ais.messageType) || BEACON.test(ais.mmsi);
    const flags = (ais.repeats > 0 ? FLAG.relayed : 0) | (isLowPower ? FLAG.lowPower : 0);
    if (isRelative) this.log.scale = 'relative';
    this.log.add({ position: ais.position, levelDb, ship: ais.mmsi, source: own?.source ?? source, flags });
  }

  takeJson(json: unknown): void {
    if (!isObject(json)) return void this.decoder.damaged++;
    const [lat, lon, type, power] = [json.lat, json.lon, json.type, json.signalpower].map(numbered);
    const { repeat, shipname, nmea } = json;
    const mmsi = String(json.mmsi).padStart(9, '0');
    const isLevel = typeof power === 'number' && Math.abs(power) < 200;
    const own = { levelDb: isLevel ? power : undefined, isRelative: isLevel };
    if (typeof shipname === 'string' && shipname) this.decoder.shipNames.set(mmsi, shipname);
    if (typeof lat === 'number' && typeof lon === 'number') {
      const isShip = typeof type === 'number' ? SHIP_TYPES.includes(type) : !NOT_A_SHIP.test(mmsi);
      const position = [lon, lat] as const;
      this.give({ own, ais: { messageType: Number(type), mmsi, repeats: Number(repeat), isShip, position } });
    } else if (Array.isArray(nmea)) {
      for (const text of nmea) this.give({ own, ais: this.decoder.read(String(text))?.fix?.ais });
    }
  }

  take(line: string): void {
    if (line.includes('"mmsi"')) this.takeJson(jsonOf(line));
    else this.takeSentence(line);
  }

  private takeSentence(line: string): void {
    const { sentence, fix } = this.decoder.read(line) ?? {};
    if (sentence?.type === 'VSI') this.pairs.level(sentence.fields[1], vsiLevel(sentence));
    if (sentence?.type !== 'VDM' && sentence?.type !== 'VDO') return;
    const [count, part, linkId] = sentence.fields;
    const held = part === '1' ? { first: sentence } : this.begun.get(linkId);
    if (!held) return;
    if (part === '1') this.pairs.message(linkId, held);
    if (part === '1' && count !== '1') this.begun.set(linkId, held);
    // A VDO is the receiver's own report, which never went through the air.
    if (fix?.sentence !== held.first || sentence.type === 'VDO') return;
    const own = trailingLevel(held.first);
    held.own = own.levelDb === undefined && sentence !== held.first ? trailingLevel(sentence) : own;
    held.ais = fix.ais;
  }

  finish(): Log {
    const { damaged, shipNames } = this.decoder;
    this.pairs.finish();
    for (const [mmsi, name] of shipNames) this.log.shipNames.set(mmsi, name);
    if (damaged > 0) this.log.notes.push(message('log_lines_damaged', { count: damaged }));
    return this.log;
  }
}

export function readAisList(name: string, json: unknown): Log {
  const reading = new AisLogReading(new Log(name));
  for (const one of [isObject(json) ? json.msgs : json].flat()) reading.takeJson(one);
  return reading.finish();
}

export async function readAisLog({ name, bytes }: SourceFile, work: Work): Promise<Log> {
  const reading = new AisLogReading(new Log(name));
  let [lines, letters] = [0, 0];
  for (const line of linesOf(bytes)) {
    reading.take(line);
    letters += line.length + 1;
    if (++lines % LINES_A_TURN > 0) continue;
    await checkpoint(work, { stage: 'Reading the log', done: Math.floor((100 * letters) / bytes.length), total: 100 });
  }
  return reading.finish();
}
