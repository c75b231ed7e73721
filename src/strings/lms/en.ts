export const en = {
  notSent: 'Your latest work has not reached the course. Keep this page open: it will try again.',
  notCounted: 'This visit is for review or practice. It does not change your mark.',
  figuresNotSaved: 'The course keeps your marks, but has no room for all your changes to figures.',
  writeDecimals:
    'Write decimals, not fractions, with a point and at least {0} place, as in {1}.|Write decimals, not fractions, with a point and at least {0} places, as in {1}.',
  dragOrType: 'Drag the points, or type their coordinates.',
};
