export const en = {
  untitled: 'Lesson',
  contents: 'Contents',
  exerciseNumber: 'Exercise {0}',
  lessonScore: 'Score: {0} of {1} ({2}%)',
  eraseWork: 'Erase my work',
  confirmErase: 'Erase all your work on this page?',
  notKept: 'This browser keeps no work. It will be gone when you close the page.',
  studentName: 'Name',
};
