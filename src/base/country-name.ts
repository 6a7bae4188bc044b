let names: Intl.DisplayNames | undefined;

/** In English, from an ISO 3166 code. */
export function countryName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'region' });
  return names.of(code) ?? code;
}
