packages:
  - packages/*
  - internal/*
  - examples/*

# No dependency needs its install script: native binaries come as optional packages.
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
