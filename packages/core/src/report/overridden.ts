import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { peekAll } from "../lookup/find.ts";
import { isNested } from "../sources/entry.ts";
import { queryOf } from "./query.ts";

/** Peeks at every source for each of these fields, to learn what its winner overrode. */
export function findOverridden(load: Load, readings: readonly Reading[]): Awaitable<unknown> {
  const pending = readings.map((reading) => {
    const { found, field, given = [] } = reading;
    if (!found || !field.isSetting || load.overrode.has(reading)) return undefined;
    const peeks = peekAll(
      load.sources,
      reading,
      queryOf(reading),
      (source, name) =>
        source.rank <= (found.source?.rank ?? 0) &&
        !(source === found.source && name === found.name),
    );
    return andThen(peeks, (lost) => {
      // The items of a document are read by their own keys, so their members only repeat them.
      const isRepeated = isNested(reading.at.item?.collection.found?.entry);
      const members = isRepeated ? [] : given.filter((member) => member !== found);
      load.overrode.set(reading, [...lost, ...members]);
    });
  });
  return all(pending);
}
