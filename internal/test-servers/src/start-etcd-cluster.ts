import { createCertificates } from "./certificates.ts";
import { freePort } from "./free-port.ts";
import { type EtcdOptions, type EtcdServer, startMember } from "./start-etcd.ts";
import type { Store } from "./store.ts";
import { until } from "./until.ts";

/** Several etcd members. `put` and `clear` go to the leader. */
export interface EtcdCluster extends Store {
  /** A member's `restart` resolves once the cluster has a quorum, so restart several at once. */
  members: EtcdServer[];
  /** Waits for a running member to be the leader. */
  leader(): Promise<EtcdServer>;
  stop(): Promise<void>;
}

async function ifLeader(member: EtcdServer): Promise<EtcdServer> {
  type Status = { leader?: string; header: { member_id: string } };
  const { leader, header } = await member.request<Status>("/v3/maintenance/status");
  if (leader !== header.member_id) throw new Error(`${member.address} is not the leader`);
  return member;
}

/** Starts a real etcd cluster. */
export async function startEtcdCluster(size = 3, options: EtcdOptions = {}): Promise<EtcdCluster> {
  const certificates = options.tls
    ? (options.certificates ?? (await createCertificates()))
    : undefined;
  const peers = await Promise.all(Array.from({ length: size }, freePort));
  const starts = peers.map((_, index) => startMember({ ...options, certificates, peers, index }));

  async function stop(): Promise<void> {
    await Promise.allSettled(starts.map(async (start) => (await start).stop()));
  }

  const members = await Promise.all(starts).catch(async (error) => {
    await stop();
    throw error;
  });
  const leader = (): Promise<EtcdServer> =>
    until("an etcd leader", () => Promise.any(members.map(ifLeader)));
  return {
    members,
    leader,
    put: async (writes) => (await leader()).put(writes),
    clear: async (prefix) => (await leader()).clear(prefix),
    stop,
  };
}
