import { Controller, type Host } from './controller.js';

type Values = Record<string, unknown>;

export interface Member {
  word(): string;
  values(): Values;
  take(values: Values): void;
}

/** Kept on the global object, so that every copy of the script on a page shares it. */
function members(): Set<SyncController> {
  const holder = globalThis as Record<symbol, Set<SyncController> | undefined>;
  return (holder[Symbol.for('bezier-sync')] ??= new Set());
}

/** Shares a figure's parameter, and its camera, with the others that have the same `sync` word. */
export class SyncController extends Controller {
  /** The word that it has joined under, and the values that the others know it to have. */
  word = '';
  known: Values = {};

  constructor(
    host: Host,
    readonly member: Member,
  ) {
    super(host);
  }

  hostConnected(): void {
    members().add(this);
    this.untilDisconnected(() => members().delete(this));
  }

  hostUpdate(): void {
    const word = this.member.word();
    const hasJoined = word === this.word;
    this.word = word;
    if (!word) return;
    const others = [...members()].filter((other) => other !== this && other.word === word);
    if (!hasJoined) return this.receive(others[0]?.known ?? {});
    const values = this.member.values();
    const news = Object.entries(values).filter(([name, value]) => value !== this.known[name]);
    this.known = values;
    if (news.length) for (const other of others) other.receive(Object.fromEntries(news));
  }

  receive(values: Values): void {
    const own = this.member.values();
    const news = Object.entries(values).filter(
      ([name, value]) => name in own && own[name] !== value,
    );
    if (news.length) this.member.take(Object.fromEntries(news));
    this.known = this.member.values();
  }
}
