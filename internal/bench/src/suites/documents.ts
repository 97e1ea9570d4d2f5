import { holds } from "../check.ts";
import type { Contender } from "../contender.ts";
import { type Groups, groups, WRITERS } from "../document-text.ts";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";

type Syntax = keyof typeof WRITERS;

/** How each format's library alone turns `text` into values. */
const PARSERS: Record<Syntax, { library: string; imports: string; parse: string }> = {
  json: { library: "jsonc-parser", imports: "{ parse }", parse: "parse(text)" },
  yaml: { library: "yaml", imports: "{ parse }", parse: "parse(text)" },
  toml: {
    library: "toml-eslint-parser",
    imports: "{ getStaticTOMLValue, parseTOML }",
    parse: "getStaticTOMLValue(parseTOML(text))",
  },
};

function holdsAll(values: Groups): Contender["check"] {
  return holds(Object.values(values).flatMap((members) => Object.values(members)));
}

/** Loads a field for each key of a file that holds these values. */
function flatpack(syntax: Syntax, values: Groups): Contender {
  const shape = Object.entries(values).map(([group, members]) => {
    const fields = Object.entries(members).map(([name, value]) => `${name}: ${typeof value}()`);
    return `${group}: { ${fields} }`;
  });
  return {
    code: `import { boolean, number, string, Unmarshaller } from "@flatpack/core";
      import { ${syntax}Getter } from "@flatpack/${syntax}";
      const shape = { ${shape} };
      export const load = () =>
        new Unmarshaller(${syntax}Getter({ path: "app.${syntax}" })).unmarshalSync(shape);`,
    files: { [`app.${syntax}`]: WRITERS[syntax](values) },
    check: holdsAll(values),
  };
}

/** Reads, parses and indexes the file, and looks up only its first key. */
function sourceAlone(syntax: Syntax, values: Groups): Contender {
  return {
    code: `import { Key } from "@flatpack/core";
      import { ${syntax}Getter } from "@flatpack/${syntax}";
      const key = new Key(["service0", "host"]);
      export const load = () => ${syntax}Getter({ path: "app.${syntax}" }).snapshot().get(key).value;`,
    files: { [`app.${syntax}`]: WRITERS[syntax](values) },
    check: holds([values.service0?.host]),
  };
}

function bare(syntax: Syntax, values: Groups): Contender {
  const { library, imports, parse } = PARSERS[syntax];
  return {
    code: `import { readFileSync } from "node:fs";
      import ${imports} from "${library}";
      export function load() {
        const text = readFileSync("app.${syntax}", "utf8");
        return ${parse};
      }`,
    files: { [`app.${syntax}`]: WRITERS[syntax](values) },
    check: holdsAll(values),
  };
}

/** A whole load of a JSON, YAML or TOML file. */
export async function* documents(options: Options): AsyncGenerator<Row> {
  const values = groups(1000);
  for (const syntax of ["json", "yaml", "toml"] as const) {
    const { large, ...figures } = await measureWarm(
      {
        Flatpack: flatpack(syntax, values),
        "its source alone": sourceAlone(syntax, values),
        "bare library": bare(syntax, values),
        large: flatpack(syntax, groups(10_000)),
      },
      options,
    );
    yield {
      work: `1,000 fields from ${syntax.toUpperCase()}, to the parse by \`${PARSERS[syntax].library}\``,
      figures: listFigures(figures, "ms"),
      result: figures.Flatpack / figures["bare library"],
      target: 1.5,
      unit: "×",
    };
    yield {
      work: `Time for 10 times the keys in ${syntax.toUpperCase()}`,
      figures: listFigures({ "1,000:": figures.Flatpack, "10,000:": large }, "ms"),
      result: large / figures.Flatpack,
      target: 12,
      unit: "×",
    };
  }
}
