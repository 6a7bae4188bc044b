import type { JSX } from 'preact';

/** A list of messages that stops after `most` and counts the rest. */
export function Lines({ lines, most }: { readonly lines: readonly string[]; readonly most: number }): JSX.Element {
  return (
    <ul>
      {lines.slice(0, most).map((line) => (
        <li key={line}>{line}</li>
      ))}
      {lines.length > most && <li>and {lines.length - most} more</li>}
    </ul>
  );
}
