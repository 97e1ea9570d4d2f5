/**
 * Makes `instanceof` hold across copies of this package, since its ESM and CJS builds can meet in
 * one process. A subclass that is not branded itself keeps the ordinary test.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`flatpack.${name}`);
  // A minifier renames classes, and Node prints that name before an error's own.
  Object.defineProperty(type, "name", { value: name });
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, value: unknown): boolean {
      if (typeof value !== "object" || value === null) return false;
      return this === type
        ? mark in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
