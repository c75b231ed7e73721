/** One entry of localStorage, which may be blocked or full. Then the figure works without it. */
export class StorageSlot {
  #key?: string;

  /** Opens the entry and returns what it holds. */
  open(key?: string): string | undefined {
    this.#key = key;
    try {
      return (key && localStorage.getItem(key)) || undefined;
    } catch {
      return undefined;
    }
  }

  /** Stops writing, so that an entry which could not be read is left as it is. */
  close(): void {
    this.#key = undefined;
  }

  write(state: unknown): void {
    try {
      if (this.#key) localStorage.setItem(this.#key, JSON.stringify(state));
    } catch {
      // The scene is still on the page, and can be saved as a file.
    }
  }
}
