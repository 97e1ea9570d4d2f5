import type { Awaitable, Getter, SnapshotOptions } from "@flatpack/core";
import type { Document } from "./document.ts";

/** Where documents are kept. */
export interface Store extends Pick<Getter, "watch" | "close"> {
  name: string;
  identity: string;
  /** The documents that are there now, earliest first. */
  read(options: SnapshotOptions): Awaitable<Document[]>;
}
