let names: Intl.DisplayNames | undefined;

/** In English, from an ISO 3166 code. */
export function countryName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'region' });
  return names.of(code) ?? code;
}

const WITH_ARTICLE =
  /^(United|U\.S\.|Isle of|Netherlands|Caribbean Netherlands|Philippines|Bahamas|Maldives|Seychelles|Comoros|Gambia)|Islands|Republic|Territor/;

/** As it stands in a sentence: "the United Kingdom", but "Malta". */
export function countryInSentence(code: string): string {
  const name = countryName(code);
  // "Heard & McDonald Islands" and its like begin with a name that takes none.
  return WITH_ARTICLE.test(name) && !['GS', 'HM'].includes(code) ? `the ${name}` : name;
}
