import { chain, type Getter } from "@flatpack/core";
import { layersOf } from "@flatpack/traverse";

/**
 * Gives each single source behind `getter` a new `snapshot`, and those of one load one state to
 * share. A load takes the snapshots of all its sources in a row, so a source that is asked again
 * marks the start of the next load.
 */
export function eachLoad<State>(
  getter: Getter,
  start: () => State,
  change: (layer: Getter, stateOfLoad: () => State, position: number) => Getter,
): Getter {
  const layers = layersOf(getter);
  const served = new Set<number>();
  let state: State | undefined;
  const changed = layers.map((layer, position) => {
    function stateOfLoad(): State {
      if (!state || served.has(position)) {
        state = start();
        served.clear();
      }
      const current = state;
      // The state may hold secrets, so it is not kept once every source has it.
      if (served.add(position).size === layers.length) state = undefined;
      return current;
    }
    return change(layer, stateOfLoad, position);
  });
  return getter.sources ? chain(...changed) : (changed[0] as Getter);
}
