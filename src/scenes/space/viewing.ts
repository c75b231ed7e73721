// Orbiting, zooming and panning.
import { lerp, subtract } from '../../core/vector.js';
import type { Orbit } from '../../render/space/camera.js';
import type { Feature } from '../feature.js';
import { ARROWS, DIRECTIONS, type KeyPress } from '../tools.js';
import { turned, zoomed } from './navigation.js';
import type { SpaceScene, SpaceView } from './scene.js';

/** An arrow key turns or slides the view as far as a drag of this many pixels. */
const KEY_PIXELS = 100 / 9;

export const viewing: Feature<SpaceScene, SpaceView> = {
  pointing: () => ({ touchAction: 'pan-y', cursor: 'move' }),

  /** A drag orbits; with Shift or the middle button it pans. */
  press({ camera, viewport }, { pixel, shift, middle }, act) {
    let last = camera;
    return {
      move(to): void {
        const by = subtract(to.pixel, pixel);
        last = shift || middle ? zoomed(camera, viewport, 1, pixel, by) : turned(camera, by);
        act.change({ camera: last }, false);
      },
      end: () => act.change({ camera: last }),
      // A swipe that turns out to scroll the page leaves the view as it was.
      cancel(): void {
        act.adjust({ camera });
        act.cancel();
      },
    };
  },

  keys({ camera, viewport, words }, act) {
    const middle = lerp(...viewport.rect, 0.5);
    const look = (orbit: Orbit): void => {
      const [azimuth, elevation, zoom] = orbit;
      act.change({ camera: orbit });
      act.say(words.say('viewIs', Math.round(azimuth), Math.round(elevation), zoom));
    };
    const turn = ({ key, shift }: KeyPress): void => {
      const [right, upward] = DIRECTIONS[key];
      const by = [right * KEY_PIXELS, -upward * KEY_PIXELS];
      look(shift ? zoomed(camera, viewport, 1, middle, by) : turned(camera, by));
    };
    const zoom = ({ shift }: KeyPress): void =>
      look(zoomed(camera, viewport, shift ? 0.8 : 1.25, middle, [0, 0]));
    return [
      { keys: ARROWS, help: 'orbit', run: turn },
      { keys: 'Z', help: 'zoom', run: zoom },
    ];
  },
};
