import { savePlan } from './downloads.ts';
import { droppedFiles } from './dropped.ts';
import { redo, undo } from './history.ts';
import { attempt } from './notices.ts';
import { openFiles, openLink, openPasted } from './opening.ts';
import { closeSpot, isStationAsked, spot } from './spot.ts';
import { deleteSelected } from './stations.ts';
import { shortenSketch } from './targets.ts';
import { pickTool, select, ship, sketch, tool } from './view.ts';

const isTextField = (target: EventTarget | null): target is HTMLElement =>
  target instanceof HTMLElement && target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])');

function stepBack(): void {
  if (tool.peek() !== 'station') pickTool('station');
  else if (isStationAsked.peek()) isStationAsked.value = false;
  else if (spot.peek()) closeSpot();
  else if (ship.peek()) ship.value = undefined;
  else select([]);
}

function actionFor({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const drawing = sketch.peek().length > 0;
  if (ctrlKey || metaKey) {
    const letter = key.toLowerCase();
    if (letter === 's') return savePlan;
    // Text that is still being typed has the browser's own undo.
    if (isTextField(target) && target.dataset.typing !== 'false') return;
    if (letter === 'y' || (letter === 'z' && shiftKey)) return redo;
    return letter === 'z' ? (drawing ? shortenSketch : undo) : undefined;
  }
  if (isTextField(target)) return;
  if (key === 'Delete' || key === 'Backspace') return drawing ? shortenSketch : deleteSelected;
  return key === 'Escape' ? stepBack : undefined;
}

/** Keys, pastes, drops and links, wherever on the page they land. */
export function listenToPage(): void {
  const isCovered = (): boolean => document.querySelector('dialog[open], :popover-open') !== null;
  addEventListener('keydown', (event) => {
    const action = event.defaultPrevented || isCovered() ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    attempt(action);
  });
  addEventListener('paste', ({ clipboardData, target }) => {
    if (!clipboardData || isTextField(target) || isCovered()) return;
    const [text, files] = [clipboardData.getData('text/plain'), [...clipboardData.files]];
    attempt(() => (text.trim() ? openPasted(text) : openFiles(files)));
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const { dataTransfer } = event;
    if (!dataTransfer?.files.length) return;
    event.preventDefault();
    attempt(async () => openFiles(await droppedFiles(dataTransfer)));
  });
  addEventListener('hashchange', () => attempt(openLink));
}
