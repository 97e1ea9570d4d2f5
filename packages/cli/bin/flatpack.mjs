#!/usr/bin/env node
// `env -S node --` would hide --env-file from Node, but the env of Alpine Linux has no -S.
import { main } from "../dist/index.mjs";

// Not awaited, or Node 22 would blame this line when the user's module awaits for ever.
main();
