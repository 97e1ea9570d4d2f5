import { inspect } from "node:util";
import { ConfigError, chain, objectGetter, Unmarshaller } from "../src/index.ts";

/** Sources named s0, s1 and so on; a later one wins. */
export function sources(...layers) {
  return chain(
    ...layers.map((layer, at) =>
      typeof layer.get === "function" ? layer : objectGetter(layer, { name: `s${at}` }),
    ),
  );
}

export function load(shape, ...layers) {
  return new Unmarshaller(sources(...layers)).unmarshalSync(shape);
}

export function loadAsync(shape, ...layers) {
  return new Unmarshaller(sources(...layers)).unmarshal(shape);
}

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

export function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("expected a failure")),
    (error) => error,
  );
}

export function failure(shape, ...layers) {
  const error = thrownBy(() => load(shape, ...layers));
  if (!(error instanceof ConfigError)) throw error;
  return error;
}

export function lines(error) {
  return error.errors.map((problem) => `${problem.name}: ${problem.message}`);
}

export function problems(shape, ...layers) {
  return lines(failure(shape, ...layers));
}

/** Every way in which a program is likely to print a value. */
export function renderings(value) {
  return [value, ...(value.errors ?? value.problems ?? [])]
    .flatMap((item) => [
      String(item),
      item.stack,
      JSON.stringify(item),
      inspect(item, { depth: null, showHidden: true, getters: true }),
      inspect(item, { depth: null, customInspect: false }),
    ])
    .join("\n");
}

/** A source with only the required member. */
export function bare(values, name = "bare") {
  return { name, get: (key) => values[key.asEnv()] };
}

export const never = () => new Promise(() => {});

/** What a load that succeeds tells `onWarning`. */
export function warningsOf(shape, ...layers) {
  const warnings = [];
  const onWarning = (text) => warnings.push(text);
  new Unmarshaller(sources(...layers), { onWarning }).unmarshalSync(shape);
  return warnings;
}

export function explain(shape, ...layers) {
  return new Unmarshaller(sources(...layers)).explain(shape);
}

/** A source whose values a test replaces with `set`, which tells its watch. */
export function changing(values) {
  let notify = () => {};
  return {
    name: "live",
    get: (key) => values[key.asEnv()],
    watch(onChange) {
      notify = onChange;
      return () => {};
    },
    set(next) {
      values = next;
      notify();
    },
  };
}

/** The first change that a watch reports once its source goes from `before` to `after`. */
export async function changeOf(shape, before, after) {
  const source = changing(before);
  await using unmarshaller = new Unmarshaller(source, { onWarning() {} });
  let report = {};
  const change = new Promise((resolve, reject) => {
    report = { onChange: (config, _, keys) => resolve({ config, keys }), onError: reject };
  });
  await unmarshaller.watch(shape, report);
  source.set(after);
  return await change;
}
