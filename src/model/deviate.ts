/** The standard normal value that is exceeded for a percentage of the time, within 0.0005: negative above 50 %. */
export function deviate(pct: number): number {
  const u = Math.sqrt(-2 * Math.log(Math.min(pct, 100 - pct) / 100));
  const size = u - (2.515516 + u * (0.802853 + u * 0.010328)) / (1 + u * (1.432788 + u * (0.189269 + u * 0.001308)));
  return pct > 50 ? -size : size;
}
