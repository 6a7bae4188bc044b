import { expect, test } from 'vitest';
import { graticuleStep, meridianText, multiplesOver, parallelText } from '../../src/geo/graticule.ts';

test('lines fall on round minutes, and are named across the date line and the equator', () => {
  const [step] = graticuleStep(21);
  expect(multiplesOver(179.2, 180.7, step).map(meridianText)).toEqual(['179°E', '179°30′E', '180°', '179°30′W']);
  expect(multiplesOver(-0.08, 0.1, 5).map(parallelText)).toEqual(['0°05′S', '0°', '0°05′N']);
});
