import { chain, type Getter } from "@flatpack/core";
import { layersOf } from "@flatpack/traverse";

/** How `eachLoad` changes a source. */
interface Change<State> extends Pick<Getter, "watch" | "close"> {
  /** Makes the state that the sources of one load share. */
  start(): State;
  /** The reads of one single source. Its `snapshot` calls `stateOfLoad` once, before it waits. */
  layer(
    source: Getter,
    stateOfLoad: () => State,
    position: number,
  ): Pick<Getter, "get" | "keys" | "snapshot">;
}

/**
 * Middleware that has a state for each load, which `wrap` has not. A load takes the snapshots of all
 * its sources in a row, so a source that is asked again marks the start of the next load.
 */
export function eachLoad<State>(getter: Getter, change: Change<State>): Getter {
  const sources = layersOf(getter);
  const served = new Set<number>();
  let state: State | undefined;

  const layers = sources.map((source, position): Getter => {
    function stateOfLoad(): State {
      if (!state || served.has(position)) {
        state = change.start();
        served.clear();
      }
      const current = state;
      // The state may hold secrets, so it is not kept once every source has it.
      if (served.add(position).size === sources.length) state = undefined;
      return current;
    }
    const { name, exclusive, prefix, variables } = source;
    const { get, keys, snapshot } = change.layer(source, stateOfLoad, position);
    return {
      name,
      exclusive,
      prefix,
      variables,
      get identity() {
        return source.identity;
      },
      get,
      keys,
      snapshot,
    };
  });
  const { watch, close } = change;
  return Object.assign(getter.sources ? chain(...layers) : (layers[0] as Getter), { watch, close });
}
