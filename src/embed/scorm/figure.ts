/** What a package reads of an exercise's state. */
export interface QuizState {
  task: string[];
  rounds: number | null;
  progress: { scores: number[]; checks: number; phase: string };
}

export type State = Record<string, unknown>;

/** Any element of the kit. */
export interface Figure extends HTMLElement {
  state: State;
  error: string | null;
}

export interface Exercise extends Figure {
  state: State & QuizState;
  score: number;
  finished: boolean;
  interaction: { response: string };
}

export const isExercise = (figure: Figure): figure is Exercise => 'score' in figure;
