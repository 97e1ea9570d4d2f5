import type { Secret } from "@flatpack/core";

/** A property as a step of a path. Any entry of a record is `*`. */
type Step<K> = string extends K ? "*" : number extends K ? "*" : `${K & (string | number)}`;

type From<Name extends string, T, Depth extends 0[]> = Name | `${Name}.${Inside<T, [...Depth, 0]>}`;

/** Past five levels any path compiles, which ends a recursive type; the call still checks it. */
type Inside<T, Depth extends 0[]> = unknown extends T
  ? string
  : T extends string | number | bigint | boolean | Date | URL | null | undefined
    ? never
    : Depth["length"] extends 5
      ? string
      : T extends readonly (infer Item)[]
        ? From<"*", Item, Depth>
        : keyof { [K in keyof T as From<Step<K>, T[K], Depth>]: 0 } & string;

/** The paths that `fields` can name in a schema's input. */
export type Path<Input> = "" | Inside<Input, []>;

type SecretsAt<P extends string, Field> = 0 extends 1 & Field
  ? never
  : Field extends Secret<unknown>
    ? P
    : Field extends readonly Secret<unknown>[] | Record<string, Secret<unknown>>
      ? keyof Field extends never
        ? never
        : P extends ""
          ? "*"
          : `${P}.*`
      : never;

/** The paths that `fields` makes secret. */
export type SecretPath<Fields> = {
  [P in keyof Fields & string]: SecretsAt<P, Fields[P]>;
}[keyof Fields & string];

type Under<P, Name extends string> = P extends Name
  ? ""
  : P extends `${Name}.${infer Rest}`
    ? Rest
    : never;

/** A schema's output with a `Secret` at each of the paths `P`. */
export type Concealed<T, P> = [P] extends [never]
  ? T
  : "" extends P
    ? Secret<Exclude<T, null | undefined>> | Extract<T, null | undefined>
    : T extends readonly unknown[]
      ? { [K in keyof T]: Concealed<T[K], Under<P, "*">> }
      : T extends object
        ? { [K in keyof T]: Concealed<T[K], Under<P, Step<K>>> }
        : T;
