// What the site says of each tag. Its presets, layers and controls come from its model.
import { TAGS } from '../src/tags.js';

interface Kind {
  /** For a tab or a menu. */
  name: string;
  /** What its bare tag shows. */
  shows: string;
  heading: string;
  tips: string[];
}

const BY_TAG: Record<string, Kind> = {
  'bezier-curve': {
    name: 'Curve',
    shows: 'A Bézier curve',
    heading: 'One curve, of any degree',
    tips: [
      'Drag a point. Click the background to add one, and double-click a point to remove it.',
      'Press play to watch de Casteljau’s construction trace the curve.',
      'Raise the degree: the polygon changes and the curve does not.',
    ],
  },
  'spline-compare': {
    name: 'Splines',
    shows: 'A natural spline and Bézier pieces',
    heading: 'Many ways through the same points',
    tips: [
      'Move a point: the whole natural spline answers, but only two Bézier pieces do.',
      'Drag a small handle, and its partner keeps the join smooth.',
      'Behind “⋯” are Hermite, Catmull–Rom and B-splines over the same points.',
    ],
  },
  'bezier-fit': {
    name: 'Fitting',
    shows: 'A curve fitted to a stroke',
    heading: 'From a stroke to a curve',
    tips: [
      'Draw with a mouse, a pen or a finger. A new stroke replaces the old one.',
      'Slide the sample points along the stroke and watch the largest error.',
      'Switch to least squares, or to cubic pieces within a tolerance.',
    ],
  },
  'bezier-surface': {
    name: 'Surface',
    shows: 'A bicubic patch',
    heading: 'One patch and its net',
    tips: [
      'Drag the background to turn the patch, and hold Ctrl with the wheel to zoom.',
      'Drag a point of the net, freely or along one axis.',
      'Switch on the construction to see a curve of curves.',
    ],
  },
  'bezier-patches': {
    name: 'Patches',
    shows: 'Four patches joined smoothly',
    heading: 'Patches that stay smooth',
    tips: [
      'Move any point: the ones that must follow, to keep every seam C¹, are marked.',
      'Switch on the zebra stripes, which break where a seam is creased.',
      'Drop a patch file of your own on the figure.',
    ],
  },
  'subdivision-surface': {
    name: 'Subdivision',
    shows: 'A subdivision surface',
    heading: 'From a cage to a smooth surface',
    tips: [
      'Add a level, and every face is split and smoothed.',
      'Drag a corner of the cage, and the surface follows.',
      'Drop an OBJ file of your own on the figure.',
    ],
  },
  'bezier-exercise': {
    name: 'Exercises',
    shows: 'An exercise',
    heading: 'Questions that mark themselves',
    tips: [
      'Answer, and press Check: the feedback says what is wrong, and where.',
      'Each visit brings a new question, unless you fix its seed or give it your own data.',
      'The builder makes quizzes of them, and questions of your own.',
    ],
  },
};

/** In the order in which the site offers them. */
export const KINDS = Object.entries(BY_TAG)
  .filter(([tag]) => TAGS.includes(tag))
  .map(([tag, kind]) => ({ tag, ...kind }));
