export const en = {
  notSent: 'Your latest work has not reached the course. Keep this page open: it will try again.',
  notCounted: 'This visit is for review or practice. It does not change your mark.',
  figuresNotSaved: 'The course keeps your marks, but has no room for all your changes to figures.',
};
