import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';

export type Host = ReactiveControllerHost & HTMLElement;

/** A behaviour that starts when its host is connected and leaves nothing behind when it is not. */
export abstract class Controller implements ReactiveController {
  #stops: (() => void)[] = [];

  constructor(protected host: Host) {
    host.addController(this);
  }

  abstract hostConnected(): void;

  hostDisconnected(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  protected untilDisconnected(stop: () => void): void {
    this.#stops.push(stop);
  }

  protected listen<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
  ): void {
    target.addEventListener(type, listener as EventListener);
    this.#stops.push(() => target.removeEventListener(type, listener as EventListener));
  }
}
