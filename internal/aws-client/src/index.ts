export { AwsClient, type Call, type Sender, type Service } from "./aws-client.ts";
export { checkOptions } from "./options.ts";
export { polledGetter } from "./polled-getter.ts";
export { type Progress, Refusal } from "./refusal.ts";
