import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type * as Charts from '../charts/index.ts';
import { report } from '../state/notices.ts';
import { palette, preferences } from '../state/preferences.ts';

interface Props {
  /** Says in words what the chart shows. */
  readonly label: string;
  readonly height: number;
  /** It is drawn again when one of these changes. */
  readonly inputs: readonly unknown[];
  readonly draw: (charts: typeof Charts, width: number) => Element;
}

export function Chart({ label, height, inputs, draw }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    let wanted = width > 0;
    import('../charts/index.ts')
      .then((charts) => {
        if (!wanted) return;
        const chart = draw(charts, width);
        chart.setAttribute('aria-hidden', 'true');
        holder.current?.replaceChildren(chart);
      })
      .catch(report);
    return () => {
      wanted = false;
    };
  }, [width, palette.value, preferences.value.distanceUnit, ...inputs]);
  return <div class="chart" role="img" aria-label={label} ref={holder} style={{ height: `${height}px` }} />;
}
