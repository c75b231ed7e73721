import { Controller, type Host } from './controller.js';

/** Tells when another tab may have changed what is in localStorage. */
export class OtherTabs extends Controller {
  constructor(
    host: Host,
    private onChange: () => void,
  ) {
    super(host);
  }

  hostConnected(): void {
    // A page that comes back from the browser's cache has missed the storage events.
    for (const type of ['storage', 'pageshow']) this.listen(window, type, this.onChange);
  }
}
