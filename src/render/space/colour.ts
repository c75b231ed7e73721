const known = new Map<string, number[]>();

export const createContext = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

/** Red, green and blue from 0 to 1. */
export function rgbOf(colour: string): number[] {
  let rgb = known.get(colour);
  if (!rgb) {
    const context = createContext();
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    // Pixels are read only for wider colour spaces: a browser that resists fingerprinting scrambles them.
    const hex = /^#(..)(..)(..)$/.exec(context.fillStyle)?.slice(1);
    const bytes = hex?.map((byte) => parseInt(byte, 16)) ?? context.getImageData(0, 0, 1, 1).data;
    known.set(colour, (rgb = [0, 1, 2].map((channel) => bytes[channel] / 255)));
  }
  return rgb;
}
