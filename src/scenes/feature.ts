import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import type { Mark } from '../render/plane/marks.js';
import type { Panel } from '../render/plane/panels.js';
import type { Projection, Viewport } from '../render/plane/viewport.js';
import type { SpaceMark } from '../render/space/marks.js';
import type { Words } from '../strings/words.js';
import type { Addition, Handle, Picked } from './handles.js';
import type { Key, Tool, Working } from './tools.js';

/** How a scene is being looked at and handled just now. */
export interface Moment<S> {
  words: Words;
  /** The handle that was picked last, and the same while it has the focus or its editor is open. */
  selected?: Picked;
  focused?: Picked;
  hovered?: Picked;
  dragged?: Picked;
  /** The scene from before the edit that is under way, or else from before the last edit. */
  earlier?: S;
  /** An edit is under way. */
  editing?: boolean;
  playing?: boolean;
  /** It is drawn for a file, where no toolbar serves as a legend. */
  exporting?: boolean;
  /** What was last over the stage; before that, `touch` on a device that has it. */
  pointer?: string;
}

/** A scene's fields and the moment together, before the view is known. */
export type Outline<S> = S & Moment<S> & { scene: S; usesT: boolean };

/** What a feature is given. */
export type Figure<S, View = Viewport> = Outline<S> & {
  viewport: View;
  /** Only these pixels are being painted, so marks that cannot reach them may be left out. */
  clip?: Box;
};

export interface EditOptions {
  /** The handle to select afterwards. */
  select?: Picked;
  /** What a screen reader hears, if not the readout. */
  say?: string;
  /** Undone together with the edit before, as the repeats of a held key are. */
  merge?: boolean;
  /** The view should fit the new geometry. */
  replaced?: boolean;
}

/** What tools, keys and gestures can do. A failure is shown in the element, and changes nothing. */
export interface Actions<S> {
  /** Sets fields as an attribute would: a step on the way, or with `done`, the default, the result. */
  change(fields: Partial<S>, done?: boolean): void;
  /** Commits the result of a pure edit. */
  edit(edit: (scene: S) => Partial<S>, options?: EditOptions): void;
  /** Sets fields with no event, history or saving. */
  adjust(fields: Partial<S>): void;
  /** Takes back the steps of a change that was not done. */
  cancel(): void;
  /** Adjusts fields by a share that runs from 0 to 1; at once for those who prefer reduced motion. */
  animate(seconds: number, at: (share: number) => Partial<S>): void;
  play(): void;
  pause(): void;
  /** Gives the focus to a handle, or to the stage. */
  select(handle?: Picked): void;
  /** Tells screen readers; with no message, the readout. */
  say(message?: string): void;
  /** Fits the view to the scene again. */
  refit(): void;
}

export interface Press {
  pixel: Point;
  /** `mouse`, `touch` or `pen`. */
  pointer: string;
  shift: boolean;
  /** It was made with the middle button. */
  middle: boolean;
  /** Every pixel that the pointer has passed since it last reported, ending in `pixel`. */
  trail: Point[];
}

/** What one press does. It ends in exactly one of `tap`, `end` and `cancel`. */
export interface Gesture {
  /** A finger drives the gesture whichever way it moves, instead of scrolling the page. */
  claimsTouch?: boolean;
  move?(to: Press): void;
  tap?(): void;
  end?(): void;
  cancel?(): void;
}

export interface Export {
  name: string;
  extension: string;
  write(): string | Promise<Blob>;
}

/** A list in which entries that do not apply may be left as `false`. */
export type Some<T> = (T | false | undefined | null | '' | 0)[];

export const present = <T>(list: Some<T> = []): T[] => list.filter((entry) => !!entry) as T[];

/**
 * All that belongs to one idea. It asks only for the fields `S` that it uses, and every part is
 * optional. While it is off or does not apply, only its `tools` are asked for.
 */
export interface Feature<S, View extends Projection = Viewport> {
  /** Its word in `show` and `controls`, which makes it a layer. Without one it is always on. */
  name?: string;
  /** The layer's label, if the string table has none. */
  label?: string;
  /** False where it would show nothing. It is then not offered. */
  applies?(scene: S): boolean;
  /** What it shows depends on the parameter. */
  usesT?: boolean;
  /** It only holds the place of a feature that this script leaves out. */
  isAbsent?: boolean;

  /** The points that the view must hold. */
  content?(figure: Outline<S>): Point[];
  panel?(figure: Outline<S>): Panel | false;
  /** Drawn first, and painted again only when these are other marks than the last time. */
  backdrop?(figure: Figure<S, View>): Mark[];
  /** Drawn in the scene's coordinates. In space nothing hides them. */
  marks?(figure: Figure<S, View>): Some<Mark>;
  /** Drawn in space, with depth. */
  solids?(figure: Figure<S, View>): Some<SpaceMark>;
  /** Drawn over the rest, in pixels. */
  overlay?(figure: Figure<S, View>): Some<Mark>;
  handles?(figure: Figure<S, View>, act: Actions<S>): Handle<S>[];

  /** Its parts of the line above the figure. The first of all is bold; the last drop out if cramped. */
  reading?(figure: Figure<S, View>): Some<string>;
  /** Sentences for those who cannot see the figure. */
  description?(figure: Figure<S, View>, readout: string): Some<string>;
  /** What screen readers hear after each announcement. */
  remarks?(figure: Figure<S, View>): Some<string>;
  /** Numbers beneath the figure. */
  workings?(figure: Figure<S, View>): Some<Working>;
  /** Shown over a scene that is blank. */
  hint?(figure: Figure<S, View>): string | false;

  /** By their names in `controls`. A name that several features use gives the tools of all. */
  tools?: Record<string, (figure: Figure<S, View>, act: Actions<S>) => Tool | Some<Tool> | false>;
  /** Keys that belong to no control. */
  keys?(figure: Figure<S, View>, act: Actions<S>): Some<Key>;
  exports?(figure: Figure<S, View>): Some<Export>;

  // For each of the rest, the last feature that has it is asked.

  /** The pixels that differ from the figure that was painted last in this view, if that is known. */
  changedSince?(figure: Figure<S, View>, painted: Figure<S, View>): Box | undefined;
  /** Where the stage was clicked or tapped. */
  added?(figure: Figure<S, View>, at: Point): Addition<S>;
  /** Escape was pressed. Returns whether there was something to dismiss. */
  dismiss?(figure: Figure<S, View>, act: Actions<S>): boolean;
  /** The stage's CSS `touch-action` and `cursor`. */
  pointing?(figure: Figure<S, View>): { touchAction: string; cursor: string };
  /** The fields after `seconds` more of playing, or nothing when it is over. */
  advance?(figure: Outline<S>, seconds: number): Partial<S> | undefined;
  /** The fields to set as playing starts, and as it is paused. */
  onPlay?(figure: Outline<S>): Partial<S>;
  onPause?(figure: Outline<S>): Partial<S>;

  /** A press that hit no handle. The parts of a later feature's gesture replace an earlier one's. */
  press?(figure: Figure<S, View>, press: Press, act: Actions<S>): Gesture | false | undefined;
}

export const isActive = <S extends { show: string[] }, View extends Projection>(
  { name, applies }: Feature<S, View>,
  scene: S,
): boolean => (!name || scene.show.includes(name)) && (applies?.(scene) ?? true);

/** The same features, applying only where `test` holds too. */
export const when = <S, View extends Projection = Viewport>(
  test: (scene: S) => boolean,
  ...features: NoInfer<Feature<S, View>>[]
): Feature<S, View>[] =>
  features.map((feature) => ({
    ...feature,
    applies: (scene) => test(scene) && (feature.applies?.(scene) ?? true),
  }));
