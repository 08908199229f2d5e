packages:
  - packages/*
  - apps/*
  - fixtures

# Lets any `pnpm <script>` work in a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
