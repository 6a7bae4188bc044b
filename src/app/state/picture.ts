import { download, exportName, written } from './downloads.ts';

/** 300 dpi at the report's width. */
const PIXELS_PER_UNIT = 3;

/** The report's map as a PNG. */
export async function downloadPicture(): Promise<void> {
  const src = URL.createObjectURL(new Blob([await written('svg')], { type: 'image/svg+xml' }));
  const image = Object.assign(new Image(), { src });
  await image.decode().finally(() => URL.revokeObjectURL(src));
  const [width, height] = [image.width, image.height].map((units) => PIXELS_PER_UNIT * units);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!picture) throw new Error('the browser could not make the picture');
  download(exportName('png'), picture);
}
