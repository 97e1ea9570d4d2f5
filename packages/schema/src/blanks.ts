import type { Form, ObjectForm } from "./form.ts";

type Input = Record<string, unknown>;

/** What stands for a value that nothing sets: null, or an object for its defaults to fill. */
function blank(form: Form): unknown {
  if (form.optional) return undefined;
  if (form.nullable) return null;
  const isObject = form.kind === "object" && form.default === undefined;
  return isObject ? blanks([...form.properties]) : undefined;
}

function blanks(properties: [string, Form][]): Input {
  const entries = properties.map(([name, form]) => [name, blank(form)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Whether no property of the input has a value that the member rules out. */
function fits({ properties }: ObjectForm, input: Input): boolean {
  return Object.entries(input).every(([name, value]) => {
    const form = properties.get(name);
    const isChoice = form?.kind === "scalar" && !form.type && value !== null;
    return !isChoice || form.literals.some((literal) => literal === value);
  });
}

/**
 * Adds what the engine leaves out and the schema demands: a property that is always null, and those
 * of the member of a union that the input selects.
 */
export function withBlanks(form: ObjectForm, input: Input): Input {
  const [member, other] = form.members?.filter((one) => fits(one, input)) ?? [];
  const absent = [...(member && !other ? member : form).properties].filter(
    ([name, { kind }]) =>
      !Object.hasOwn(input, name) && (kind === "nothing" || form.properties.get(name)?.optional),
  );
  return { ...input, ...blanks(absent) };
}
