import { build } from 'esbuild';
import pentaglot from 'pentaglot/esbuild';

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['main.js'],
  outfile: 'dist/main.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  sourcemap: true,
  plugins: [pentaglot()],
});
