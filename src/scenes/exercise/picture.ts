// A question as a picture, with no browser.
import { fail } from '../../core/error.js';
import type { Drawable } from '../all.js';
import { wordsOfScene } from '../scene-model.js';
import { stillScene } from '../still.js';
import { exerciseModel } from './model.js';
import type { Pose } from './posing.js';
import { isOwn, roundOf, titleOf, type Quiz, type Round } from './quiz.js';
import { posedFields, settingOf, stageSceneOf, type StageScene } from './stage.js';

export interface Picture extends Drawable {
  scene: StageScene;
}

/** Points that only wait to be dragged mean nothing on paper, unless they are the figure to mend. */
export const onPaper = (round: Round): Pose =>
  round.question.isOpen && !isOwn(round.task) ? round : { ...round, step: 0 };

/** Nothing for a question that has no figure. */
export function pictureOf(quiz: Quiz, pose: Pose, language: string): Picture | undefined {
  const setting = settingOf(quiz, pose);
  const label = quiz.label || wordsOfScene(exerciseModel, quiz, language).say(titleOf(pose));
  const { theme } = quiz;
  return (
    setting && {
      ...setting.stage,
      scene: { ...stageSceneOf(setting), ...posedFields(quiz, pose), label, theme },
    }
  );
}

/** The first question that these attributes set. */
export function openingOf(attributes: Record<string, unknown>, language: string): Picture {
  const quiz = stillScene(exerciseModel, attributes);
  return pictureOf(quiz, onPaper(roundOf(quiz)), language) ?? fail('This question has no figure.');
}
