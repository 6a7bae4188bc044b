import type { Plan } from './plan.ts';
import { tidy } from './values.ts';

const DETAILS = ['name', 'author', 'note'] as const;

/** What a plan says of itself, at the head of a report. None of it changes a result. */
export type Details = Pick<Plan, (typeof DETAILS)[number]>;

/** Those that are text and not blank, each from the first source that has it. */
export function detailsOf(...sources: readonly { readonly [Key in keyof Details]?: unknown }[]): Details {
  return Object.fromEntries(
    DETAILS.flatMap((key) => {
      const texts = sources.map(({ [key]: value }) => (typeof value === 'string' ? tidy(value) : ''));
      return texts.some(Boolean) ? [[key, texts.find(Boolean)]] : [];
    }),
  );
}

/** A blank text removes a detail, and an undefined one leaves it. */
export function withDetails(plan: Plan, given: Details): Plan {
  const { name, author, note, ...rest } = plan;
  return {
    ...detailsOf({ name: given.name ?? name, author: given.author ?? author, note: given.note ?? note }),
    ...rest,
  };
}
