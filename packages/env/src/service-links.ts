/** What Kubernetes puts after the name of each Service in the namespace, in every pod. */
const SUFFIX =
  /_(SERVICE_HOST|SERVICE_PORT(_\w+)?|PORT|PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?)$/;

/** The names that are not Kubernetes' service links, which are neither entries nor mistakes. */
export function withoutServiceLinks(
  names: string[],
  read: (name: string) => string | undefined,
): string[] {
  const isLink = (name: string): boolean => /^(tcp|udp|sctp):\/\//.test(read(name) ?? "");
  const services = new Set<string>();
  for (const name of names) {
    if (!name.endsWith("_SERVICE_HOST")) continue;
    const service = name.slice(0, -"_SERVICE_HOST".length);
    const port = read(`${service}_SERVICE_PORT`);
    // The pod's own variables win over the links, and it often sets this first one.
    if (isLink(`${service}_PORT`) || isLink(`${service}_PORT_${port}_TCP`)) services.add(service);
  }
  if (!services.size) return names;
  return names.filter((name) => {
    // A Service's name may itself end in -service.
    const isPort = name.endsWith("_PORT") && services.has(name.slice(0, -"_PORT".length));
    const suffix = SUFFIX.exec(name);
    const isOwn = isPort ? !isLink(name) : !(suffix && services.has(name.slice(0, suffix.index)));
    return isOwn;
  });
}
