import type * as sections from './sections.js';

/** Every string of the kit. It comes in sections so that a script carries only those it uses. */
export type Strings = { [Section in keyof typeof sections]: (typeof sections)[Section]['en'] };

export type StringKey = { [Section in keyof Strings]: keyof Strings[Section] }[keyof Strings];

/** The sections that an element uses, each by language. */
export type Sections = { [Section in keyof Strings]?: Record<string, Strings[Section]> };

/** Any part of the table in another language. What is left out stays in English. */
export type Translation = { -readonly [Section in keyof Strings]?: Partial<Strings[Section]> };
