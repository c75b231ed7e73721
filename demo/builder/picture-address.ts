import { dataAddress, pictureFile } from '../../src/lesson/files.js';

/** In pixels: twice the width of a page's column. */
const LONGEST_SIDE = 1600;

/** A phone's photograph would fill the browser's storage, and slow every student's page. */
async function shrunk(file: File): Promise<Blob> {
  if (!/^image\/(jpeg|png)$/.test(file.type)) return file;
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} cannot be read as a picture.`);
  });
  const scale = LONGEST_SIDE / Math.max(bitmap.width, bitmap.height);
  if (scale >= 1) return file;
  const canvas = new OffscreenCanvas(
    Math.ceil(bitmap.width * scale),
    Math.ceil(bitmap.height * scale),
  );
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  const smaller = await canvas.convertToBlob({ type: file.type, quality: 0.85 });
  return smaller.size < file.size ? smaller : file;
}

/** A chosen picture as a data: address. */
export const pictureAddress = async (file: File): Promise<string> =>
  dataAddress(pictureFile(file.name, new Uint8Array(await (await shrunk(file)).arrayBuffer())));
