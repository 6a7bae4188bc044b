/**
 * Tells which code page a text is in. Korean, Chinese and Japanese bytes often decode in one another's, so each reading is
 * scored by how many of its characters are in the page's everyday set, and by how many are common in names and headers.
 */

interface CodePage {
  readonly encoding: string;
  readonly name: string;
  /** The share of a sample's non-ASCII characters that look like the language. `bytes` start where it does. */
  likeness(sample: string, bytes: Uint8Array): number;
  readonly common: string;
}

const foreignIn = (sample: string): string => sample.replace(/\p{ASCII}/gu, '');

/** Western text in another page gives strays among Latin letters, and no whole words. */
const byWords =
  (words: RegExp) =>
  (sample: string): number =>
    foreignIn((sample.match(words) ?? []).join('')).length / foreignIn(sample).length;

/** For a page of two bytes to a character, whose everyday ones lie in some ranges of codes. */
const byCodes =
  (...ranges: [first: number, last: number, leastTrail: number][]) =>
  (sample: string, bytes: Uint8Array): number => {
    let [at, usual] = [0, 0];
    for (let i = 0; i < sample.length; i++, at++) {
      if (sample[i] < '\x80' || (sample[i] >= '\uff61' && sample[i] <= '\uff9f')) continue;
      const [lead, trail] = [bytes[at], bytes[++at]];
      const beside = (sample[i - 1] ?? '') + (sample[i + 1] ?? '');
      // A Western letter or ° and the letter after it make a character too.
      const isStray = !foreignIn(beside) && !'°′″度分秒'.includes(sample[i]) && (trail < 0x80 || /[a-z]/i.test(beside));
      const code = 256 * lead + trail;
      if (!isStray && ranges.some(([first, last, least]) => code >= first && code <= last && trail >= least)) usual++;
    }
    return usual / foreignIn(sample).length;
  };

const CYRILLIC = 'оеаинтсрвлкмдпуяызОЕАИНТСРВЛКМДП';

/** On a tie, the earlier wins. */
const CODE_PAGES: readonly CodePage[] = [
  {
    encoding: 'euc-kr',
    name: 'CP949 (Korean)',
    likeness: byCodes([0xa1a1, 0xa3fe, 0xa1], [0xb0a1, 0xc8fe, 0xa1]),
    common:
      '이름명칭위도경좌표국소기지점높고해발안테나출력주파수송신득번호시군구읍면리동서남북항등대산포진울릉부제인천목여완거통영강원전라충청마어선연평백령흑추자독덕가사상하중장정성양화금오일무문봉곶말섬방관측계비속초창당태보내외미우유의세종공광암악월삼',
  },
  {
    encoding: 'shift_jis',
    name: 'Shift-JIS (Japanese)',
    likeness: byCodes([0x8140, 0x8396, 0x40], [0x889f, 0x9872, 0x40]),
    common: '名前称緯経度高さ標局基地点出力周波数利得送信灯台岬崎島港山海北南東西大小中川浦町市県のアンテナー',
  },
  {
    encoding: 'gbk',
    name: 'GBK (simplified Chinese)',
    likeness: byCodes([0xa1a1, 0xa3fe, 0xa1], [0xb0a1, 0xd7f9, 0xa1]),
    common:
      '名称纬经度高站点基台天线功率频增益海拔发射编号地址位置坐标岛港山角湾头灯塔东西南北中大小上下江河州门口沙石市县区镇村连青烟威宁波舟温福厦汕深圳珠广三亚成老铁花鸟长金龙白黄新安平城阳岸电礁屿',
  },
  {
    encoding: 'big5',
    name: 'Big5 (traditional Chinese)',
    likeness: byCodes([0xa140, 0xa3bf, 0x40], [0xa440, 0xc67e, 0x40]),
    common:
      '名稱緯經度高站點基台臺天線功率頻增益海拔發射編號地址位置座標島港山角灣頭燈塔東西南北中大小上下江河州門口沙石市縣區鎮村隆雄花蓮澎湖金馬祖蘭嶼綠富貴鼻鵝鑾淡水香長龍白黃新竹安平岸電',
  },
  {
    encoding: 'windows-1251',
    name: 'Windows-1251 (Cyrillic)',
    likeness: byWords(
      /(?<![\p{L}\xa1-\xaa\xac-\xaf\xb1-\xba\xbc-\xbf])(?![^аеиоуыэюяёіїєАЕИОУЫЭЮЯЁІЇЄ\P{L}]{5})(?:[А-ЯЁІЇЄ]?[а-яёіїєґў]+|[А-ЯЁІЇЄ]{2,})(?![\p{L}\xa1-\xaa\xac-\xba\xbc-\xbf])|[№«»]/gu,
    ),
    common: CYRILLIC,
  },
  {
    encoding: 'koi8-r',
    name: 'KOI8-R (Cyrillic)',
    likeness: byWords(/(?<!\p{L})[А-ЯЁ]?[а-яё]+(?!\p{L})/gu),
    common: CYRILLIC,
  },
  {
    encoding: 'windows-1253',
    name: 'Windows-1253 (Greek)',
    likeness: byWords(/(?<!\p{L})(?:[Ά-Ω]?[ά-ία-ρσ-ώ]+ς?|[Α-Ω]{2,})(?!\p{L})/gu),
    common: 'αοιετνηρσςκπμλυάόίέΑΟΙΕΤΝΗΡΣΚΠΜΛ',
  },
];

const SAMPLED_CHARACTERS = 100_000;
const LEAST_LIKENESS = 0.6;

/** The likeliest reading of a text that is not Western, if there is one. `decode` gives undefined for bad bytes. */
export function likeliestReading(
  bytes: Uint8Array,
  decode: (encoding: string) => string | undefined,
): { text: string; name: string } | undefined {
  let best: { text: string; name: string; score: number } | undefined;
  for (const { encoding, name, likeness, common } of CODE_PAGES) {
    const text = decode(encoding) ?? '';
    const sample = text.slice(0, SAMPLED_CHARACTERS);
    const [share, foreign] = [likeness(sample, bytes), [...foreignIn(sample)]];
    // An alphabet's common letters are half of it, and turn up by chance; a few hundred characters among thousands do not.
    const isAlphabet = text.length === bytes.length;
    const isWordy = !isAlphabet || /\P{ASCII}{3}/u.test(sample);
    const score =
      share + ((isAlphabet ? 0.25 : 1) * foreign.filter((char) => common.includes(char)).length) / foreign.length;
    if (share > LEAST_LIKENESS && isWordy && score > (best?.score ?? 0)) best = { text, name, score };
  }
  return best;
}

/** In Western text these would be signs, which do not stand inside words. */
export const looksCentralEuropean = (western: string): boolean =>
  /[a-z][³¹¿¾][a-z]|(?<![\w])[£¥¯][a-zó]{2}/.test(western.slice(0, SAMPLED_CHARACTERS));
