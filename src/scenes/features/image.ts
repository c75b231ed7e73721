// A picture to trace.
import { fail } from '../../core/error.js';
import type { Feature } from '../feature.js';
import { option } from '../fields.js';
import type { PlaneScene } from '../plane/scene.js';
import { BLANK_BOX, cornersOf } from '../plane/staging.js';
import type { Box } from '../../core/box.js';

type Traced = Pick<PlaneScene, 'image' | 'imageBox' | 'view'>;

export const imageField = option((value) => {
  const address = String(value).trim();
  // Exports carry the address, and must not carry a script.
  const scheme = /^([^/?#]*?):/.exec(address)?.[1];
  return !scheme || /^(https?:|blob:|file:|data:image\/)/i.test(address)
    ? address
    : fail('Expected the address of a picture.');
});

function placeOf({ imageBox, view }: Traced): Box {
  const box = imageBox ?? view;
  return box ? cornersOf(box) : BLANK_BOX;
}

export const image: Feature<Traced> = {
  applies: (scene) => !!scene.image,
  content: placeOf,
  backdrop: (figure) => [
    // Pale, so that the curve stands out on any picture.
    {
      kind: 'picture',
      address: figure.image,
      box: placeOf(figure),
      fits: !figure.imageBox,
      opacity: 0.55,
    },
  ],
};
