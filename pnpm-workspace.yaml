packages:
  - packages/*
  - test

# Lets `pnpm start` and `pnpm test` install what they need.
verifyDepsBeforeRun: install

# These ship prebuilt binaries and work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - unrs-resolver
