import type { JSX } from 'preact';
import type { LegendEntry } from '../legend.ts';

/** Named figures side by side. */
export function Figures({ items }: { readonly items: Readonly<Record<string, string>> }): JSX.Element {
  return (
    <dl class="figures">
      {Object.entries(items).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Keys({ entries }: { readonly entries: readonly LegendEntry[] }): JSX.Element {
  return (
    <ul class="keys" aria-label="Legend">
      {entries.map(({ label, colour, opacity, dashes, isDot }) => (
        <li key={label}>
          <svg width="22" height="12" aria-hidden="true" opacity={opacity}>
            {isDot ? (
              <circle cx="11" cy="6" r="4.5" fill={colour} stroke="currentColor" stroke-width="0.8" />
            ) : (
              <path
                d="M0 6h22"
                stroke={colour}
                stroke-width={dashes ? 2 : 12}
                stroke-dasharray={dashes?.map((length) => 2 * length).join() || undefined}
              />
            )}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
