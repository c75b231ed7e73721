// The whole kit, with its tags typed for React's JSX.
import type { LitElement } from 'lit';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { SceneState } from '../scenes/state.js';

export * from './bezier-elements.js';

type Elements = HTMLElementTagNameMap;

type Events = GlobalEventHandlersEventMap;

type Tag = {
  [Name in keyof Elements]: Elements[Name] extends { state: SceneState } ? Name : never;
}[keyof Elements];

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : '';

/** Two generic functions are assignable only if the types in them are identical, `readonly` and all. */
type IsWritable<Element, Name extends keyof Element> =
  (<T>(value: T) => T extends Pick<Element, Name> ? 1 : 2) extends <T>(
    value: T,
  ) => T extends { -readonly [Key in Name]: Element[Key] } ? 1 : 2
    ? true
    : false;

/** The properties that a page sets. */
type Input<Element> = {
  [Name in Exclude<keyof Element, keyof LitElement>]: Element[Name] extends CallableFunction
    ? never
    : IsWritable<Element, Name> extends true
      ? Name
      : never;
}[Exclude<keyof Element, keyof LitElement>];

/** An attribute's text, or the property's own type. A choice of words stays that choice. */
type Value<Type> = [NonNullable<Type>] extends [string] ? Type : Type | string;

/** React passes a name with a hyphen as an attribute, which cannot hold a list. */
type Attributes<Element> = {
  [Name in Input<Element> as Hyphenated<Name>]?: Hyphenated<Name> extends Name
    ? Value<Element[Name]>
    : Exclude<Value<Element[Name]>, object>;
};

/** React 19 listens for a custom event under its exact name. */
type Listeners = {
  [Type in keyof Events & `bezier-${string}` as `on${Type}`]?: (event: Events[Type]) => void;
};

type Props<Element> = Omit<
  DetailedHTMLProps<HTMLAttributes<Element>, Element>,
  keyof Attributes<Element>
> &
  Attributes<Element> &
  Listeners & { class?: string };

type AnyAttribute = { [Name in Tag]: keyof Attributes<Elements[Name]> }[Tag];

/** An exercise also takes the attributes of the scenes, for its `figure`. */
type HandedOn<Name extends Tag> = Name extends 'bezier-exercise'
  ? Partial<
      Record<Exclude<AnyAttribute, keyof Attributes<Elements[Name]>>, string | number | boolean>
    >
  : unknown;

type Tags = { [Name in Tag]: Props<Elements[Name]> & HandedOn<Name> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface IntrinsicElements extends Tags {}
  }
}
