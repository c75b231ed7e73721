export { makeQuestion } from './question.js';
export type { Answer, Grade, Message, Question, QuestionOptions } from './task.js';
export type { TaskName } from './tasks/table.js';
