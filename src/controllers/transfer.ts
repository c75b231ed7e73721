import { Controller, type Host } from './controller.js';

export const isTextField = (event: Event): boolean =>
  (event.composedPath()[0] as Element).matches?.('input[type=text], textarea');

/** Hands over a file or text that is dropped on the host, or pasted while it has the focus. */
export class TransferController extends Controller {
  #accepts: () => boolean;
  #receive: (content: Blob | string) => void;

  constructor(host: Host, accepts: () => boolean, receive: (content: Blob | string) => void) {
    super(host);
    this.#accepts = accepts;
    this.#receive = receive;
  }

  hostConnected(): void {
    const take = (event: Event, data: DataTransfer | null): void => {
      // Spreadsheets put a picture of the cells on the clipboard beside their text.
      const content =
        (event.type === 'paste' && data?.getData('text')) ||
        data?.files[0] ||
        data?.getData('text');
      if (!content || isTextField(event) || !this.#accepts()) return;
      event.preventDefault();
      event.stopPropagation();
      this.#receive(content);
    };
    this.listen<DragEvent>(this.host, 'dragover', (event) => {
      // Left to the browser, a refused file would open in place of the page.
      event.preventDefault();
      if (!this.#accepts() && event.dataTransfer) event.dataTransfer.dropEffect = 'none';
    });
    this.listen<DragEvent>(this.host, 'drop', (event) => take(event, event.dataTransfer));
    // Outside text fields, browsers differ on which element a paste is aimed at.
    this.listen<ClipboardEvent>(document, 'paste', (event) => {
      const here = this.host.shadowRoot!.activeElement || event.composedPath().includes(this.host);
      if (here) take(event, event.clipboardData);
    });
  }
}
