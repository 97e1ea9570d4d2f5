import type { Getter } from "@flatpack/core";
import { layersOf } from "@flatpack/traverse";

/** How generated text spells the names of settings. */
export interface Naming {
  /** What comes before each name, such as `APP_`. */
  prefix: string;
  /** A sentence for each source in which the names start differently. */
  exceptions: string[];
}

/**
 * The names as they are typed in the last source, which is how problems name them. For a .env
 * file, a source that is named like one comes first.
 */
export function naming(source: Getter | undefined, isForDotenv: boolean): Naming {
  // Flags are spelled in their own way, which `usage()` shows.
  const layers = (source ? layersOf(source) : []).filter(({ spell }) => !spell);
  const file = layers.findLast(({ name = "" }) => isForDotenv && /\.env\b/.test(name));
  const prefix = (file ?? layers.at(-1))?.prefix ?? "";
  const exceptions = layers.flatMap(({ name = "source", prefix: other = "" }) => {
    if (other === prefix) return [];
    if (!other) return `In ${name}, leave out ${prefix} from each name.`;
    return `In ${name}, each name starts with ${other}${prefix && ` instead of ${prefix}`}.`;
  });
  return { prefix, exceptions: [...new Set(exceptions)] };
}
