/** One entry of localStorage, which may be blocked or full. Then the figure works without it. */
export class StorageSlot {
  #key?: string;
  #lastSeen?: string;

  /** Opens the entry and returns what it holds. */
  open(key?: string): string | undefined {
    this.#key = key;
    this.#lastSeen = undefined;
    return this.news();
  }

  /** What another tab or figure has put there since this one last read or wrote. */
  news(): string | undefined {
    try {
      const stored = this.#key && localStorage.getItem(this.#key);
      return stored && stored !== this.#lastSeen ? (this.#lastSeen = stored) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Stops writing, so that an entry which could not be read is left as it is. */
  close(): void {
    this.#key = undefined;
  }

  write(state: () => unknown): void {
    if (!this.#key) return;
    try {
      const text = JSON.stringify(state());
      localStorage.setItem(this.#key, text);
      this.#lastSeen = text;
    } catch {
      // The scene is still on the page, and can be saved as a file.
    }
  }
}
