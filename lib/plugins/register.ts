// `node --import pentaglot/register app.js`
import Module from 'node:module';

/** What Node 22.15 adds. */
type WithHooks = typeof Module & { registerHooks(hooks: unknown): void };

// Node 26 warns about `register`. Before it, `registerHooks` may fail beside another loader.
if (parseInt(process.versions.node) >= 26) {
  (Module as WithHooks).registerHooks(Module.createRequire(import.meta.url)('./loader.js'));
} else {
  Module.register('./loader.js', import.meta.url);
}
process.setSourceMapsEnabled(true);

// A program that does not compile gets its diagnostics, and no stack trace of Node's loader.
process.on('uncaughtExceptionMonitor', (error) => {
  if (error?.name !== 'TranspileError' || process.listenerCount('uncaughtException') > 0) return;
  process.stderr.write(`${error.message}\n`);
  process.exit(1);
});
