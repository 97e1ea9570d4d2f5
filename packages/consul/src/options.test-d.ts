import Consul from "consul";
import { consulGetter } from "./index.ts";

consulGetter({ client: new Consul(), consistency: "stale" });
// @ts-expect-error Not a client.
consulGetter({ client: {} });
// @ts-expect-error Not a mode.
consulGetter({ consistency: "strong" });
