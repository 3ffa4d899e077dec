// `node --import pentaglot/register app.js`
import { register } from 'node:module';

register('./loader.js', import.meta.url);
process.setSourceMapsEnabled(true);

// A program that does not compile gets its diagnostics, and no stack trace of Node's loader.
process.on('uncaughtExceptionMonitor', (error) => {
  if (error?.name !== 'TranspileError' || process.listenerCount('uncaughtException') > 0) return;
  process.stderr.write(`${error.message}\n`);
  process.exit(1);
});
