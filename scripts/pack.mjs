// Packs every published package: `npm run tarballs [folder]`, into tarballs/ by default.
import { join, resolve } from "node:path";
import { published } from "./packages.mjs";
import { pnpm, root } from "./run.mjs";
import "./setup.mjs";

const [folder] = process.argv.slice(2);
// npm runs a script in the root, and INIT_CWD is where the command was typed.
const destination = folder ? resolve(process.env.INIT_CWD ?? "", folder) : join(root, "tarballs");
const filters = published.map(({ manifest }) => `--filter=${manifest.name}`);

// With no version in their names, the install commands hold for every release.
pnpm([...filters, "pack", "--out", join(destination, "%s.tgz")]);
console.log(`Packed ${published.length} packages into ${destination}`);
