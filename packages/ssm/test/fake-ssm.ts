import { SSMClient } from "@aws-sdk/client-ssm";
import { type Answer, configFor, FakeAws } from "../../../internal/aws-client/test/fake-aws.ts";

interface Body {
  Path: string;
  NextToken?: string;
}

/** Parameter Store's paging, which moto does only in part. */
export class FakeSsm extends FakeAws<Body> {
  readonly values: Record<string, string | undefined> = {};
  /** Puts an empty page, with a token, before each full one. */
  hasEmptyPages = false;
  client!: SSMClient;

  static async start(values: Record<string, string> = {}): Promise<FakeSsm> {
    const ssm = await new FakeSsm().listen();
    Object.assign(ssm.values, values);
    ssm.client = new SSMClient(configFor(ssm.listener.address));
    return ssm;
  }

  protected answer({ Path, NextToken = "0" }: Body): Answer {
    if (this.hasEmptyPages && !NextToken.endsWith("!")) {
      return [200, { Parameters: [], NextToken: `${NextToken}!` }];
    }
    const folder = Path.replace(/\/?$/, "/");
    const all = Object.entries(this.values)
      .filter(([name, value]) => value !== undefined && (Path === "/" || name.startsWith(folder)))
      .map(([Name, Value]) => ({ Name, Value, Type: "String" }));
    const end = Number.parseInt(NextToken, 10) + 10;
    const more = end < all.length ? String(end) : undefined;
    return [200, { Parameters: all.slice(end - 10, end), NextToken: more }];
  }
}
