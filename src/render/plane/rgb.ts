/** Red, green and blue, from 0 to 255, of any computed CSS colour. */
export function rgbOf(color: string): number[] {
  if (color[0] === '#') {
    const digits = color.length > 4 ? color.slice(1) : color.slice(1).replace(/./g, '$&$&');
    return [0, 2, 4].map((start) => parseInt(digits.slice(start, start + 2), 16));
  }
  if (color.startsWith('rgb'))
    return color
      .match(/[\d.]+/g)!
      .slice(0, 3)
      .map(Number);
  // Colours such as oklch() keep their notation when computed; a canvas converts them.
  const context = document.createElement('canvas').getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}
