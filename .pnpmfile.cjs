/**
 * In the workspace a peer's range is open, because Changesets answers a peer that leaves its range
 * with a major release, and below 1.0 every minor leaves `^`. A tarball gets the true range.
 * It also loses its devDependencies, which name private packages.
 */
function beforePacking({ devDependencies: _, ...manifest }) {
  for (const name of Object.keys(manifest.peerDependencies ?? {})) {
    if (name.startsWith("@flatpack/")) manifest.peerDependencies[name] = `^${manifest.version}`;
  }
  return manifest;
}

module.exports = { hooks: { beforePacking } };
