// npm runs this after `npm install` in a checkout, before `npm pack`, and when it installs Banco from a git URL.
// It also runs it for `npx banco` in a checkout, where the command builds itself only if it has to.
if (process.env.npm_command !== 'exec' && !process.env.BANCO_SKIP_BUILD) await import('./build.mjs');
