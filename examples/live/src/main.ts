import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { consulGetter } from "@flatpack/consul";
import { chain, duration, port, string, Unmarshaller } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";

class Config {
  /** Used once, at the start. The others apply to the next request. */
  port = port({ default: 3000 });
  greeting = string();
  delay = duration({ default: "0s" });
  maintenance = false;

  validate(): void {
    if (this.delay > 5000) throw new Error("delay must be at most 5s");
  }
}

const source = chain(
  dotenvGetter(),
  Boolean(process.env.CONSUL_HTTP_ADDR) && consulGetter({ prefix: "live" }),
  envGetter(),
);
const live = await new Unmarshaller(source).watch(Config, {
  onChange: (_next, _previous, keys) => console.log(`Changed: ${keys.join(", ")}`),
  onError: (error) => console.error(`Keeping the last good settings. ${error}`),
});

const server = createServer(async (_request, response) => {
  // Taken once, so that a request never mixes two versions of the settings.
  const config = live.current;
  await sleep(config.delay);
  response.writeHead(config.maintenance ? 503 : 200, {
    "Content-Type": "text/plain; charset=utf-8",
  });
  response.end(config.maintenance ? "Down for maintenance\n" : `${config.greeting}\n`);
});

server.listen(live.current.port, "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${live.current.port}. Edit .env; Ctrl-C stops.`);
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, async () => {
    server.close();
    await live.close();
  });
}
