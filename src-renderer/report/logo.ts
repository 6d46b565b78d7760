/** Enough for print, and small enough to keep in the project, px. */
const LARGEST = { width: 900, height: 400 };

/** A picture of any kind that the page can decode, as a PNG data URL. */
export async function logoFrom({ name, content }: { name: string; content: Uint8Array }): Promise<string> {
  const picture = await createImageBitmap(new Blob([content.slice()])).catch(() => {
    throw new Error(`${name} cannot be read as a picture. Choose a PNG or JPEG file.`);
  });
  const scale = Math.min(1, LARGEST.width / picture.width, LARGEST.height / picture.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(scale * picture.width);
  canvas.height = Math.ceil(scale * picture.height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is not enough memory to read the picture.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return canvas.toDataURL('image/png');
}
