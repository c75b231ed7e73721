import type { Host } from './controller.js';

/** Loads the picture that a figure is traced over. */
export class PictureLoader {
  #address?: string;
  #image?: HTMLImageElement;

  constructor(
    private host: Host,
    private onFailure: () => void,
  ) {}

  /** The picture, once it has loaded. The host is updated then. */
  get = (address: string): HTMLImageElement | undefined => {
    if (address !== this.#address) this.#load(address, true);
    return this.#image;
  };

  /** The picture, if the page may read its pixels, as a file needs. */
  copy = (address: string): HTMLImageElement | undefined => {
    const image = this.get(address);
    return image?.crossOrigin ? image : undefined;
  };

  /** An address that holds the picture itself, where that can be made. */
  inlined(address: string): string {
    const image = this.copy(address);
    if (address.startsWith('data:')) return address;
    if (!image) return new URL(address, document.baseURI).href;
    const canvas = document.createElement('canvas');
    Object.assign(canvas, { width: image.width, height: image.height });
    canvas.getContext('2d')!.drawImage(image, 0, 0);
    return canvas.toDataURL();
  }

  #load(address: string, readable: boolean): void {
    const image = new Image();
    this.#address = address;
    this.#image = undefined;
    if (readable) image.crossOrigin = 'anonymous';
    image.onload = image.onerror = (event): void => {
      if (address !== this.#address) return;
      if ((event as Event).type === 'load') this.#image = image;
      // A server that allows no copies may still allow the picture to be shown.
      else if (readable) this.#load(address, false);
      else this.onFailure();
      this.host.requestUpdate();
    };
    image.src = address;
  }
}
