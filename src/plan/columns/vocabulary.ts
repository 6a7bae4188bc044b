/** The words of headers, by what they mean. Within an idea, an earlier word is the surer sign. Accents are ignored. */
const WORDS = {
  lat: 'lat latitude latitud latitudine breitengrad geobreite breedtegraad breddegrad leveysaste enlem широта 위도 북위 緯度 北緯 纬度 北纬 breite breedte bredde szerokosc',
  lon: 'lon longitude long lng longitud longitudine langengrad laengengrad geolange lengtegraad lengdegrad længdegrad pituusaste boylam долгота 경도 동경 経度 東経 经度 經度 东经 東經 lange laenge lengte dlugosc',
  x: 'x easting eastings rechtswert ostwert',
  y: 'y northing northings hochwert nordwert',
  position:
    'position coordinates coordinate coords coord koordinaten koordinate coordonnees coordenadas posicion posizione positie pos координаты 위경도 좌표 座標 坐标 gps',
  wkt: 'wkt geometry geom',
  name: 'name nom nombre nome naam navn namn nimi nazwa bezeichnung название наименование имя 이름 명칭 국명 명 名前 名称 名稱 名 label title',
  site: 'station site standort estacion estacao stazione emplazamiento станция станции 기지국 국소 무선국 基地局 基站 局 站',
  spot: 'point base 지점 地点',
  id: 'id',
  mmsi: 'mmsi imo',
  track: 'track trip voyage',
  ship: 'ship vessel boat ferry yacht schiff navire buque barco судно судна 선박 船舶 船',
  time: 'timestamp datetime time utc zeitstempel zeit uhrzeit heure horodatage hora ora tijd tid время 시각 일시 시간 時刻 日時 时间 時間',
  date: 'date datum fecha dato дата 날짜 일자 日付 日期',

  height:
    'height ht hgt hohe hoehe hauteur altura altezza hoogte høyde højde hojd korkeus wysokosc yukseklik высота 높이 高さ 高度 고 高 centerline centreline',
  elevation: 'elevation altitude alt elev ele altitud altitudine elevacion cota quota 고도 표고 標高 标高 高程',
  antenna:
    'antenna antenne antena antenn ant aerial ae антенны антенна подвеса 안테나 공중선 アンテナ 空中線 天线 天線',
  mast: 'mast tower pole structure pylone mat mastil torre turm maszt masztu мачты мачта опоры 철탑 鉄塔 铁塔 塔',
  ground:
    'ground terrain land grund gelande gelaende boden sol suelo terreno solo suolo maaiveld grond bakke markhojd terenu земли землей рельефа 지반 지면 노장 地盤 地面 gnd grd hill hilltop summit',
  above: 'above over uber ueber sobre sopra dessus boven acima nad над',
  agl: 'agl magl 지상 地上 离地 挂高',
  /** These say all of "height above the sea" by themselves. */
  asl: 'asl amsl msl masl mamsl aod maod ahd mahd msnm moh 해발 海抜 海拔',
  sea: 'sea meer meeres meeresspiegel nn nhn mer ngf mar mare snm slm zee zeeniveau nap havet npm моря',

  power: 'power pwr leistung puissance potencia potenza vermogen effekt teho moc мощность 출력 전력 出力 電力 功率',
  erp: 'erp эим 실효복사 実効輻射',
  eirp: 'eirp pire эиим 등가등방복사 等価等方輻射',
  par: 'par pra',
  effective: 'effective effektive apparente aparente 有效',
  radiated: 'radiated strahlung rayonnee radiada irradiata 辐射',
  isotropic: 'isotropic isotropically isotrope isotropa',
  tx: 'tx transmit transmitter transmitting transmission rf sende sender emission emetteur transmisor zend передатчика 송신 送信 发射 發射',
  output: 'output',
  rx: 'rx mobile ue',
  gain: 'gain gewinn ganancia guadagno ganho versterking zysk усиление усиления 이득 利得 增益',
  frequency:
    'frequency freq frequenz frequence frecuencia frequenza frequencia frequentie frekvens taajuus czestotliwosc частота 주파수 周波数 频率 頻率',
  threshold:
    'threshold sensitivity schwelle empfindlichkeit seuil sensibilite umbral soglia чувствительность 수신감도 임계값 受信感度 閾値 灵敏度',
  loss: 'loss losses verlust dampfung perte pertes perdida perdidas perdita потери 손실 損失 损耗',
  feeder: 'feeder cable line feedline coax kabel фидере 급전선 케이블 給電線 馈线',
  fade: 'fade fading',
  margin: 'margin',
  azimuth: 'azimuth azimut acimut azimute azi az азимут 방위각 方位角',
  beamwidth: 'beamwidth bw hpbw hbw offnungswinkel ouverture 빔폭 ビーム幅 波束宽度',
  beam: 'beam',
  width: 'width',
  tilt: 'tilt downtilt neigung 틸트 チルト 下倾角',
  electrical: 'electrical elec electric',
  vertical: 'vertical vert',
  polarization: 'polarization polarisation polarizacion поляризация 편파 偏波 极化',
  cost: 'cost kosten cout coste costo custo стоимость 비용 費用',
  system: 'system systeme sistema systeem система 시스템 システム 系统 technology technologie tecnologia tech',
  chips: 'chips 칩 チップ',
  timing: 'timing',

  degrees: 'd dg dd ddmm ddmmss dddmm dddmmss dms ddm dm dec decimal grad grados degres gradi град 도 度',
  minutes: 'min mins mn mm minute minutes minuten minutos minuti мин 분 分',
  seconds: 'sec secs sc ss sek second seconds secondes sekunden segundos secondi сек 초 秒',
  hemisphere: 'ns ew hem hemi hemisphere dir direction bearing orientation',
  north: 'n north nord norte',
  south: 's south sud sur syd zuid',
  east: 'e east ost este',
  west: 'west vest oeste ouest ovest',
  positive: 'positive',
  /** These make a quantity another one, whatever else the header says. */
  other:
    'source error err accuracy uncertainty average haat wave tide depth clutter building rated capacity supply consumption type offset step spacing angle pattern',
  filler:
    'of the in at a an per level mean max maximum total value nominal centre center carrier channel radio mechanical mech horizontal true wgs utm de du des la le au del do da di sul dem der van niveau nivel livello уровнем уровня коэффициент 의 の',
} as const;

export type Idea = keyof typeof WORDS;

export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ł', 'l');

export const VOCABULARY: ReadonlyMap<string, { readonly idea: Idea; readonly rank: number }> = new Map(
  Object.entries(WORDS).flatMap(([idea, words]) =>
    words.split(' ').map((word, rank) => [plain(word), { idea: idea as Idea, rank }] as const),
  ),
);
