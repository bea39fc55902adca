packages:
  - packages/*
  - examples/*
  - test/hosts/sdks
  # It installs the tarballs, as an app does, and Next.js would slow down every install.
  - '!examples/next-chat'
onlyBuiltDependencies:
  - esbuild
# The packages that test/ and bench/ import. They are here and not in the root package.json because
# npm reads that file to install from a git URL, and refuses `workspace:`.
packageExtensions:
  dripmark:
    dependencies:
      '@dripmark/core': workspace:*
      '@dripmark/dom': workspace:*
      '@dripmark/plugins': workspace:*
      '@dripmark/react': workspace:*
      '@dripmark/render': workspace:*
      '@dripmark/server': workspace:*
      '@dripmark/svelte': workspace:*
      '@dripmark/terminal': workspace:*
      '@dripmark/vue': workspace:*
