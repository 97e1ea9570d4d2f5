export { type Certificates, createCertificates, type Pem } from "./certificates.ts";
export {
  type Listener,
  startHalfAnswering,
  startHttp,
  startProxy,
  startSilent,
  type TcpProxy,
} from "./fault-servers.ts";
export { freePort } from "./free-port.ts";
export { isAvailable } from "./is-available.ts";
export { type Pair, type ProofOptions, proveLiveReload } from "./prove-live-reload.ts";
export { renderings } from "./renderings.ts";
export {
  type Outcome,
  runScript,
  type Script,
  type ScriptOptions,
  startNode,
  startScript,
} from "./script.ts";
export type { Server } from "./server.ts";
export { type ConsulOptions, type ConsulServer, startConsul } from "./start-consul.ts";
export { type EtcdOptions, type EtcdServer, startEtcd } from "./start-etcd.ts";
export { type EtcdCluster, startEtcdCluster } from "./start-etcd-cluster.ts";
export { type KmsServer, startKms } from "./start-kms.ts";
export type { Store, Writes } from "./store.ts";
export { until } from "./until.ts";
