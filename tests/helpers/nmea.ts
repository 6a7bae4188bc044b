/** Adds the checksum to a sentence such as "$GPGLL,…". */
export function summed(sentence: string) {
  const sum = [...sentence.slice(1)].reduce((all, letter) => all ^ letter.charCodeAt(0), 0);
  return `${sentence}*${sum.toString(16).toUpperCase().padStart(2, '0')}`;
}

const field = (value: number, bits: number) =>
  BigInt.asUintN(bits, BigInt(Math.round(value)))
    .toString(2)
    .padStart(bits, '0');
const letters = (text: string) => [...text.padEnd(20, '@')].map((one) => field(one.charCodeAt(0), 6)).join('');

/** By message type: its length, and the bits between the MMSI and the position or the name (ITU-R M.1371-5). */
const LAYOUTS = {
  1: [168, 23],
  3: [168, 23],
  4: [168, 41],
  5: [424, 74],
  18: [168, 19],
  24: [160, 2],
  27: [96, 6],
};

/** The sentences of one AIS message, which gives a position or a name. */
export function ais(type: keyof typeof LAYOUTS, mmsi: number, what: readonly number[] | string, sequence = 1) {
  const [length, between] = LAYOUTS[type];
  const [bits, perDeg] = type === 27 ? [18, 600] : [28, 600_000];
  const body =
    typeof what === 'string' ? letters(what) : field(what[0] * perDeg, bits) + field(what[1] * perDeg, bits - 1);
  const fill = (6 - (length % 6)) % 6;
  const payload = (field(type, 6) + field(mmsi, 32) + '0'.repeat(between) + body)
    .padEnd(length + fill, '0')
    .replace(/.{6}/g, (six) => {
      const value = Number.parseInt(six, 2);
      return String.fromCharCode(value + (value < 40 ? 48 : 56));
    });
  return payload
    .match(/.{1,60}/g)
    .map((part, i, { length: count }) =>
      summed(`!AIVDM,${count},${i + 1},${count > 1 ? sequence : ''},A,${part},${i + 1 === count ? fill : 0}`),
    );
}

export const rmc = (time: string, position: string, date = '010525', status = 'A') =>
  summed(`$GPRMC,${time},${status},${position},6.00,0.00,${date},,`);
export const gga = (time: string, position: string, quality = 1) =>
  summed(`$GNGGA,${time},${position},${quality},06,1.7,4.5,M,51.0,M,,`);
