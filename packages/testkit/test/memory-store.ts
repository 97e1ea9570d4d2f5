import { EventEmitter, once } from "node:events";
import { type Getter, indexedGetter, Key } from "@flatpack/core";
import type { Fixture, Seed } from "../src/index.ts";

/** A remote store in miniature, with a correct Getter. Tests override a member to break it. */
export class MemoryStore implements Getter {
  readonly data: Map<string, string>;
  readonly events: EventEmitter = new EventEmitter().setMaxListeners(0);
  root: string;
  state: "up" | "down" | "stalled" = "up";

  constructor({ values, prefix }: Seed) {
    this.data = new Map(Object.entries(values));
    this.root = prefix && `${prefix}/`;
  }

  entries(): [Key, string][] {
    return [...this.data]
      .filter(([name]) => name.startsWith(this.root))
      .map(([name, value]) => [new Key(name.slice(this.root.length).split("/")), value]);
  }

  async reach(signal?: AbortSignal): Promise<void> {
    if (this.state === "stalled") await once(this.events, "up", { signal });
    if (this.state === "down") throw new Error("connection refused");
  }

  view(): Getter {
    return indexedGetter(this.entries());
  }

  async snapshot(options?: { signal?: AbortSignal }): Promise<Getter> {
    await this.reach(options?.signal);
    return this.view();
  }

  async get(...[key, options]: Parameters<Getter["get"]>): Promise<Found> {
    return (await this.snapshot({ signal: options?.signal })).get(key, options);
  }

  async keys(): Promise<Iterable<Key>> {
    return (await this.snapshot({})).keys?.() ?? [];
  }

  watch(onChange: () => void): () => void | Promise<void> {
    this.events.on("change", onChange);
    return () => void this.events.off("change", onChange);
  }

  close(): void | Promise<void> {
    this.events.removeAllListeners("change");
  }

  fixture(): Fixture {
    const enter = (state: this["state"]): void => {
      this.state = state;
      this.events.emit(state);
    };
    const disturb = (state: this["state"]) => () => {
      enter(state);
      return () => enter("up");
    };
    return {
      getter: this,
      set: (name, value) => {
        if (value === undefined) this.data.delete(name);
        else this.data.set(name, value);
        this.events.emit("change", value);
      },
      interrupt: disturb("down"),
      stall: disturb("stalled"),
    };
  }
}

type Found = Awaited<ReturnType<Getter["get"]>>;
