import type { JSX } from 'preact';
import { Button } from '../parts/button.tsx';
import { clickSites, closeSpot, isStationAsked } from '../state/spot.ts';
import { finishSketch } from '../state/targets.ts';
import { isDrawing, pickTool, ship, sketch, type Tool, tool } from '../state/view.ts';

const TOOLS: Record<Tool, string> = { station: 'Station', path: 'Path', area: 'Area', route: 'Route' };

function press(name: Tool): void {
  isStationAsked.value = name === 'station' && !clickSites.peek();
  closeSpot();
  pickTool(name);
}

/** What a click on the map does. */
export function Tools(): JSX.Element {
  return (
    <>
      <fieldset class="tools" aria-label="Map tool">
        {(Object.keys(TOOLS) as Tool[]).map((name) => (
          <Button
            key={name}
            look="quiet"
            icon={name}
            pressed={name === 'station' ? clickSites.value : tool.value === name}
            run={() => press(name)}
          >
            {TOOLS[name]}
          </Button>
        ))}
      </fieldset>
      {isDrawing.value && (
        <div class="notice prompt">
          <p class="roomy">Click each point of the {tool.value}, then the last one again.</p>
          <p class="tight">Tap each point.</p>
          <Button disabled={sketch.value.length < (tool.value === 'area' ? 3 : 2)} run={finishSketch}>
            Finish
          </Button>
          <Button run={() => pickTool('station')}>Cancel</Button>
        </div>
      )}
      {isStationAsked.value && tool.value === 'station' && (
        <div class="notice prompt">
          <p>Click where the new station stands.</p>
          <Button run={() => press('station')}>Cancel</Button>
        </div>
      )}
      {tool.value === 'path' && !ship.value && (
        <div class="notice prompt">
          <p>Click the sea for the profile and link budget of the path there.</p>
        </div>
      )}
    </>
  );
}
