# `npm run package` builds the product and then these targets, for the system that it runs on.
appId: app.banco.workbench
directories:
  output: release
  buildResources: packaging
artifactName: banco-${version}-${os}-${arch}.${ext}
icon: packaging/icon.png

files:
  - bin
  - dist/main
  - dist/preload
  - dist/renderer
  - docs
  - examples
  - LICENSE
extraResources:
  - from: packaging/bin
    to: bin
# The code is a few bundles, and GHDL, worker threads and the grading processes all need real files.
asar: false
# serialport ships N-API binaries for every system, which fit any Electron.
npmRebuild: false
electronLanguages: [en, en-US, it]

fileAssociations:
  - ext: banco
    name: Banco project
    description: Banco project
    mimeType: application/x-banco
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers the association only for an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
  installerLanguages: [en_US, it_IT]

mac:
  target: dmg
  category: public.app-category.education
  # Signed ad hoc, which is the least that Apple silicon runs.
  identity: '-'
  hardenedRuntime: false

linux:
  target: [AppImage, deb]
  executableName: banco
  category: Education;Electronics
  synopsis: A lab workbench for digital design
  maintainer: The Banco contributors
deb:
  recommends: [ghdl]
extraMetadata:
  # A deb must name a home page.
  homepage: file:///opt/Banco/resources/app/docs/installing.md
