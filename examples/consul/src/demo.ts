// Starts and seeds a local Consul, then runs the app in main.ts as each place would.
import { join } from "node:path";
import { startConsul, startNode } from "@flatpack/test-servers";

async function runApp(title: string, env: Record<string, string>): Promise<void> {
  const cwd = join(import.meta.dirname, "..");
  const app = startNode(["--import", "tsx", "src/main.ts"], { cwd, env });
  const { code, stdout, stderr } = await app.exited;
  console.log(`${title}\n${stdout}${stderr}`);
  if (code !== 0) process.exitCode = 1;
}

// Settings for a Consul of your own must not reach the app here.
for (const name of Object.keys(process.env)) {
  if (name.startsWith("CONSUL_")) delete process.env[name];
}

const consul = await startConsul({ acl: true });
try {
  await consul.put({
    "shop/database/host": "db1.example.com",
    "shop/database/password": "production-password",
    "shop/database/max-conns": "50",
  });
  const production = {
    NODE_ENV: "production",
    CONSUL_HTTP_ADDR: consul.address,
    CONSUL_HTTP_TOKEN: await consul.createToken('key_prefix "shop/" { policy = "read" }'),
  };
  await runApp("Development, from .env:", { NODE_ENV: "development" });
  await runApp("Production, from Consul:", production);
  await runApp("Production, with DATABASE_HOST=standby.example.com:", {
    ...production,
    DATABASE_HOST: "standby.example.com",
  });
} finally {
  await consul.stop();
}
