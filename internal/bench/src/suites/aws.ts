import { startAws } from "../aws-server.ts";
import { holds } from "../check.ts";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";
import { settings, stringLoader } from "../string-fields.ts";

/** What one service holds, and both ways of reading it. */
interface Service {
  work: string;
  values: Record<string, string>;
  answer(input: { NextToken?: string }): unknown;
  /** Declares `getter()`, which makes Flatpack's source. */
  flatpack: string;
  /** Exports `load()`, which gives the values by the SDK alone. */
  bare: string;
}

/** The most that Parameter Store gives in one answer. */
const PAGE = 10;

function parameterStore(values: Record<string, string>): Service {
  const parameters = Object.entries(values).map(([name, Value]) => ({
    Name: `/app/${name}`,
    Type: "SecureString",
    Value,
    Version: 1,
  }));
  return {
    work: `${parameters.length} parameters from Parameter Store`,
    values,
    answer({ NextToken = "0" }) {
      const end = Number(NextToken) + PAGE;
      return {
        Parameters: parameters.slice(end - PAGE, end),
        NextToken: end < parameters.length ? String(end) : undefined,
      };
    },
    flatpack: `import { ssmGetter } from "@flatpack/ssm";
      const getter = () => ssmGetter({ path: "/app" });`,
    bare: `import { GetParametersByPathCommand, SSMClient } from "@aws-sdk/client-ssm";
      const client = new SSMClient();
      export async function load() {
        const values = [];
        let NextToken;
        do {
          const input = { Path: "/app", Recursive: true, WithDecryption: true, NextToken };
          const page = await client.send(new GetParametersByPathCommand(input));
          for (const { Value } of page.Parameters) values.push(Value);
          NextToken = page.NextToken;
        } while (NextToken);
        return values;
      }`,
  };
}

function secretsManager(values: Record<string, string>): Service {
  return {
    work: `A JSON secret of ${Object.keys(values).length} members from Secrets Manager`,
    values,
    answer: () => ({ Name: "app", VersionId: "1", SecretString: JSON.stringify(values) }),
    flatpack: `import { secretsManagerGetter } from "@flatpack/secrets-manager";
      const getter = () => secretsManagerGetter({ secretId: "app" });`,
    bare: `import { GetSecretValueCommand, SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
      const client = new SecretsManagerClient();
      export async function load() {
        const { SecretString } = await client.send(new GetSecretValueCommand({ SecretId: "app" }));
        return JSON.parse(SecretString);
      }`,
  };
}

/** A whole load over an open connection, from a server that answers at once. */
export async function* aws(options: Options): AsyncGenerator<Row> {
  for (const service of [parameterStore(settings(50)), secretsManager(settings(10))]) {
    const { work, values, answer, flatpack, bare } = service;
    const { env, stop } = await startAws(answer);
    const figures = await measureWarm(
      {
        Flatpack: { ...stringLoader(flatpack, values), env },
        "bare SDK": { code: bare, env, check: holds(Object.values(values)) },
      },
      options,
    );
    await stop();
    yield {
      work: `${work}, to the SDK's calls`,
      figures: listFigures(figures, "ms"),
      result: figures.Flatpack / figures["bare SDK"],
      target: 1.3,
      unit: "×",
    };
  }
}
