import { basename, join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { bundledLicenses } from "./bundled-licenses.ts";

/**
 * A class with private members is a different type in each file that declares it. With two sets of
 * declarations, a Getter from a CommonJS library would not fit an Unmarshaller in an ES module.
 */
const reexportCommonJs: Rolldown.Plugin = {
  name: "reexport-commonjs-declarations",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const [file, chunk] of Object.entries(bundle)) {
        if (chunk.type !== "chunk" || !file.endsWith(".d.mts")) continue;
        if (chunk.isEntry) chunk.code = `export * from "./${basename(file, ".d.mts")}.cjs";\n`;
        else delete bundle[file];
      }
    },
  },
};

/**
 * yaml's build for Node prints the whole document, secrets included, if LOG_STREAM or LOG_TOKENS is
 * set, and breaks in an ES module bundle. Its build for browsers does neither.
 */
const quietYaml: Rolldown.Plugin = {
  name: "quiet-yaml",
  resolveId: {
    order: "pre",
    filter: { id: /^yaml$/ },
    async handler(_, importer) {
      const manifest = await this.resolve("yaml/package.json", importer);
      return manifest && join(manifest.id, "../browser/index.js");
    },
  },
};

/** Node decodes and scans a module that is all ASCII much faster, and start-up is mostly that. */
const asciiOnly: Rolldown.Plugin = {
  name: "ascii-only",
  generateBundle(_, bundle) {
    for (const [file, chunk] of Object.entries(bundle)) {
      if (chunk.type !== "chunk" || !/\.[cm]js$/.test(file)) continue;
      // An escape is taken whole, so that a backslash never comes to stand before a new one.
      chunk.code = chunk.code.replace(/\\[\s\S]|[\x80-\uffff]/g, (text) => {
        const unit = text.charCodeAt(text.length - 1);
        return unit < 0x80 ? text : `\\u${unit.toString(16).padStart(4, "0")}`;
      });
    }
  },
};

/** jsonc-parser's UMD entry breaks in users' bundles, and toml-eslint-parser is ESM only. */
const BUNDLED = ["jsonc-parser", "toml-eslint-parser", "eslint-visitor-keys", "yaml"];

/** The build options that make `import` and `require` behave alike and share one set of types. */
export const dualFormat: UserConfig = {
  outputOptions: (options, _, { cjsDts }) => ({
    ...options,
    // The sources are ES modules, and so rely on strict mode.
    strict: true,
    // Editors read the comments in the declarations. In the code they would only slow start-up.
    comments: { jsdoc: cjsDts, annotation: true, legal: true },
  }),
  dts: { oxc: true },
  // Any other library that package.json lacks fails the build, and is not copied in unnoticed.
  deps: { onlyBundle: BUNDLED },
  // Core's types use AsyncDisposable, which no ordinary `lib` has.
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
  plugins: [quietYaml, reexportCommonJs, bundledLicenses, asciiOnly],
  // Writing declarations is most of the work, which is no cause for a warning.
  checks: { pluginTimings: false },
};
