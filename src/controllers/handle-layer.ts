import type { PlacedHandle } from '../scenes/handles.js';

/** Past this many handles, only the current one has an element. The pointer finds the rest. */
const MOST_ELEMENTS = 256;

function set(element: HTMLElement, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** The focusable elements that lie over the drawn handles. Together they are one tab stop. */
export class HandleLayer {
  #elements = new Map<string, HTMLElement>();
  #container: HTMLElement;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  sync<S>(
    handles: PlacedHandle<S>[],
    current: PlacedHandle<S> | undefined,
    describe: (handle: PlacedHandle<S>) => string,
    { takeFocus, isDragging }: { takeFocus: boolean; isDragging: boolean },
  ): void {
    const container = this.#container;
    const hadFocus = container.contains((container.getRootNode() as ShadowRoot).activeElement);
    const stale = this.#elements;
    this.#elements = new Map();
    let previous: HTMLElement | undefined;
    for (const handle of handles.length > MOST_ELEMENTS ? [current!] : handles) {
      let element = stale.get(handle.id);
      if (!stale.delete(handle.id) || !element) {
        element = document.createElement('div');
        element.part.add('handle');
        element.role = 'button';
        element.dataset.id = handle.id;
        element.setAttribute('aria-describedby', 'handle-help');
        if (previous) previous.after(element);
        else container.prepend(element);
      }
      set(element, 'tabindex', handle === current ? '0' : '-1');
      // The others catch up when the drag ends.
      if (!isDragging || handle === current || !element.style.transform) {
        set(element, 'aria-label', describe(handle));
        element.style.transform = `translate(${handle.pixel[0]}px,${handle.pixel[1]}px)`;
      }
      this.#elements.set(handle.id, (previous = element));
    }
    if (hadFocus || takeFocus) {
      const target = current ? this.#elements.get(current.id) : container.parentElement;
      target!.focus({ preventScroll: true });
    }
    for (const element of stale.values()) element.remove();
  }
}
