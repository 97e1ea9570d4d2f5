import { shorten } from "@flatpack/disclosure";
import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import { MAX_SHOWN } from "../contracts/limits.ts";
import { Missing } from "../errors/problem.ts";
import { findNearMisses, type NearMiss } from "../hints/near-misses.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { peekAll } from "../lookup/find.ts";
import type { Found } from "../lookup/source.ts";
import { locate, nameToType, originOf } from "./locate.ts";
import { queryOf } from "./query.ts";
import { scrubbedMessage } from "./scrub.ts";

/** Each search goes through every key, so a long list of hooks does not get one each. */
const MAX_SEARCHES_BY_HOOKS = 20;

function lookedIn(load: Load, reading: Reading, variable = ""): string {
  const places = load.sources.list.map((source) => {
    const name = nameToType(reading, source);
    return name === variable || source.view.spell ? source.name : `${source.name} (as ${name})`;
  });
  return places.length ? `; looked in ${[...new Set(places.reverse())].join(", ")}` : "";
}

function missing(
  load: Load,
  reading: Reading,
  message: string,
  empty?: Found,
  near?: NearMiss,
): Missing {
  const {
    options,
    place: { when },
  } = reading.field;
  const place = locate(load, reading);
  const detail = message ? `: ${scrubbedMessage(load, message)}` : "";
  const about = options.description ? ` (${shorten(options.description, 100)})` : "";
  const start = `is required${when && !reading.at.item ? ` when ${when}` : ""}${about}${detail}`;
  if (empty) return new Missing(`${start}, but is empty at ${originOf(empty)}`, place);
  if (near)
    return new Missing(`${start}; ${near.question}`, { ...place, origin: originOf(near.found) });
  return new Missing(start + lookedIn(load, reading, place.variable), place);
}

/** Looks for why these required fields are not set, and gives a function that words each problem. */
export function describeMissing(
  load: Load,
  readings: Reading[],
  hooks: number | undefined,
): Awaitable<(reading: Reading, message: string) => Missing> {
  const maySearch =
    readings.length &&
    !load.sources.hasFailed &&
    (!hooks || load.searchesByHooks++ < MAX_SEARCHES_BY_HOOKS);
  const searched = maySearch ? readings : [];
  return load.sources.tentatively(() => {
    const peeks = searched
      .slice(0, MAX_SHOWN)
      .map((reading) =>
        peekAll(
          load.sources,
          reading,
          { ...queryOf(reading), allowEmpty: true },
          ({ view }) => view.keys,
        ),
      );
    return andThen(all(peeks), (answers) => {
      const isEmpty = ({ entry }: Found): boolean => !entry.value && !entry.members;
      const empties = new Map(
        answers.map((found, index) => [searched[index], found.find(isEmpty)]),
      );
      return andThen(
        findNearMisses(load, searched, false),
        (near) => (reading: Reading, message: string) =>
          missing(load, reading, message, empties.get(reading), near.get(reading)),
      );
    });
  });
}
