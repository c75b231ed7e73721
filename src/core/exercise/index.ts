export { makeQuestion, type TaskName } from './question.js';
export type { Answer, Grade, Message, Question, QuestionOptions } from './task.js';
