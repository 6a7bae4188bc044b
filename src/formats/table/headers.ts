import { isSettingKey, SETTINGS, type SettingKey } from '../../plan/settings.ts';
import { converter, tidy } from '../../plan/values.ts';

/** What a column can hold, besides a setting. `position` is latitude then longitude in one cell. */
export const PLACE_FIELDS = ['lat', 'lon', 'position', 'lonlat', 'wkt', 'name', 'track', 'ground_m'] as const;
export type Field = (typeof PLACE_FIELDS)[number] | SettingKey;

export interface Meaning {
  readonly field: Field | 'time';
  readonly unit?: string;
  /** The lower, the surer: 0 for our own name, then by place among the synonyms. */
  readonly rank: number;
  /** What was assumed, if the header leaves room for doubt. */
  readonly guess?: string;
  /** For a coordinate: all its values are south or west, or their signs are the other way round. */
  readonly side?: 'negative' | 'reversed';
  /** A height that may well be the ground's and not the antenna's. */
  readonly mayBeGround?: boolean;
}

const SYNONYMS: Partial<Record<Meaning['field'], string>> = {
  lat: 'latitude breitengrad breite geobreite latitud latitudine breedtegraad breedte breddegrad bredde leveysaste szerokosc 위도 緯度 北緯 북위 y ycoord pointy northing',
  lon: 'longitude long lng langengrad laengengrad lange laenge geolange longitud longitudine lengtegraad lengte lengdegrad længdegrad pituusaste dlugosc 경도 経度 東経 동경 x xcoord pointx easting',
  position:
    'latlon latlng latlong latitudelongitude 위경도 緯度経度 coordinates coordinate coords koordinaten coordonnees coordenadas posicion posizione positie pos gps 좌표 座標',
  lonlat: 'lnglat longlat longitudelatitude 경위도 経度緯度',
  wkt: 'geometry geom thegeom',
  name: 'stationname sitename nom nombre nome naam navn namn nimi nazwa bezeichnung 이름 명칭 지점명 국명 기지국명 국소명 名前 名称 局名 基地局名 地点名 station site standort estacion stazione 기지국 基地局 label title',
  track: 'mmsi trackid vessel vesselid ship shipid imo id',
  time: 'timestamp datetime basedatetime aispostimestamp utc 시각 時刻',
  height_m:
    'heightasl heightamsl heightmsl heightabovesea heightabovesealevel antennaheightasl antennaheightamsl 해발고도 해발고 海抜高 ' +
    '? height antennaheight hohe hoehe antennenhohe hauteur hauteurantenne altura altezza hoogte høyde hojd 높이 안테나높이 안테나고 高さ アンテナ高 アンテナ高さ 空中線高 altitude alt elevation altitud altitudine 고도 標高 海抜',
  ground_m: 'groundelevation groundlevel groundheight siteelevation',
  mast_m:
    'mast mastheight heightagl agl antennaheightagl heightaboveground towerheight masthohe masthoehe hauteurmat mastil 지상고 철탑높이 地上高',
  power_w:
    'power txpower transmitpower leistung sendeleistung puissance potencia potenza vermogen effekt 출력 송신출력 전력 出力 送信出力 電力 送信電力',
  gain_dbi: 'gain antennagain txgain gewinn antennengewinn ganancia guadagno ganho 이득 안테나이득 利得 アンテナ利得',
  frequency_mhz: 'frequency freq frequenz frequence frecuencia frequenza frequencia frequentie frekvens 주파수 周波数',
  threshold_dbm: 'threshold sensitivity rxthreshold schwelle seuil umbral soglia 수신감도 임계값 受信感度 閾値',
  mobile_height_m: 'mobileheight shipheight shipantennaheight rxheight',
  mobile_gain_dbi: 'mobilegain shipgain rxgain',
  extra_chips: 'chips 칩 チップ',
  feeder_loss_db: 'feederloss cableloss',
  fade_margin_db: 'fademargin',
  mobile_power_w: 'mobilepower shippower',
  timing_km: 'timing',
  azimuth_deg: 'azimuth azimut acimut azimute 방위각 方位角',
  beamwidth_deg: 'beamwidth 빔폭 ビーム幅',
  polarization: 'polarisation 편파 偏波',
  cost: 'kosten cout coste costo custo 비용 費用',
};

/** Lower case, without accents, spaces or signs. */
const squeezed = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const GROUND = /^(alt(?!ura|ezza)|elev|고도|標高|海抜)/;
const KNOWN = new Map<string, Meaning>();
for (const field of [...PLACE_FIELDS, 'time', ...Object.keys(SETTINGS)] as Meaning['field'][]) {
  // Synonyms after the question mark do not say what the height is measured from.
  const words = [field, ...(SYNONYMS[field]?.split(' ') ?? [])];
  const doubtFrom = words.includes('?') ? words.indexOf('?') : Infinity;
  words.forEach((word, rank) => {
    if (word !== '?')
      KNOWN.set(squeezed(word), {
        field,
        rank,
        ...(rank > doubtFrom && { guess: "the antenna's height above the sea", mayBeGround: GROUND.test(word) }),
      });
  });
}

const COORDINATE_REMARK = /^(d|deg|degrees?|dd|dms|ddm|dm|dec|decimal|decimaldegrees|wgs|84|wgs84|도|度)$/;
const HEMISPHERE = /^(deg)?([nsew]|north|south|east|west)$/;
const NEGATIVE = { lat: /^(deg)?(s|south|su[dr]|syd|zuid)$/, lon: /^(deg)?(w|[wv]est|oeste|ouest|ovest)$/ };

/** A header may name the south or the west alone, as "Longitude (W)" does, or make it positive. */
function sideIn(field: Meaning['field'], remarks: string[]): Pick<Meaning, 'side'> {
  if (field !== 'lat' && field !== 'lon') return {};
  const words = remarks.map(squeezed).filter((word) => word && !COORDINATE_REMARK.test(word));
  const others = words.filter((word) => !NEGATIVE[field].test(word));
  if (words.length - others.length !== 1) return {};
  if (others.length === 0) return { side: 'negative' };
  return /^pos/.test(others.join()) && others.length === 1 ? { side: 'reversed' } : {};
}

function withUnit(meaning: Meaning, remarks: string[], bracketed: boolean): Meaning | undefined {
  const { field } = meaning;
  if (field === 'ground_m') return bracketed ? { ...meaning, unit: remarks[0] } : undefined;
  if (!isSettingKey(field)) {
    const isCoordinate = !['name', 'track', 'time'].includes(field);
    const isRemark = (remark: string): boolean => COORDINATE_REMARK.test(remark) || HEMISPHERE.test(squeezed(remark));
    if (!bracketed && !(isCoordinate && remarks.every(isRemark))) return;
    const lonFirst = field === 'position' && /^(lo?n|x$)/.test(remarks[0] ?? '');
    return { ...meaning, rank: meaning.rank + 0.5, ...sideIn(field, remarks), ...(lonFirst && { field: 'lonlat' }) };
  }
  const datum = field === 'height_m' ? remarks.find((remark) => /^(agl|asl|amsl|msl)$/.test(remark)) : undefined;
  const rest = remarks.filter((remark) => remark !== datum && remark !== 'in');
  const unit = rest.join(' ') || undefined;
  if (unit && !converter(SETTINGS[field].unit, unit) && !bracketed) return;
  const known = { ...meaning, unit: SETTINGS[field].unit ? unit : undefined };
  return datum ? { ...known, field: datum === 'agl' ? 'mast_m' : 'height_m', guess: undefined } : known;
}

/** What a header says of its column. It must match whole: "population" is not "lat". */
export function meaningOf(header: string): Meaning | undefined {
  const text = tidy(header.slice(0, 100).normalize('NFKC'))
    .toLowerCase()
    .replace(/above ground( level)?/, 'agl')
    .replace(/above (mean |the )?sea( level)?/, 'asl');
  if (isSettingKey(text)) return { field: text, rank: 0 };
  const whole = KNOWN.get(squeezed(text));
  // "Height (m)" squeezes to our own height_m, yet does not say what it is measured from.
  if (whole)
    return whole.field === 'height_m' && whole.rank === 0 ? { ...(KNOWN.get('height') as Meaning), rank: 1 } : whole;
  const [, outside, inside] = /^(.+?)[([](.*)[)\]]$/.exec(text) ?? [];
  const split = (part: string): string[] => part.split(/[\s_,/-]+/).filter(Boolean);
  const [words, remarks] = [split(outside ?? text), split(inside ?? '')];
  for (let count = words.length; count > 0; count--) {
    const meaning = KNOWN.get(squeezed(words.slice(0, count).join('')));
    const found = meaning && withUnit(meaning, [...words.slice(count), ...remarks], count === words.length);
    if (found) return found;
  }
}
