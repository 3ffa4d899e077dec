import { unplugin } from './unplugin.js';

export type { PluginOptions } from './unplugin.js';

const pentaglot: typeof unplugin.esbuild = unplugin.esbuild;

// The second name is what `require()` gives, for a configuration in CommonJS.
export { pentaglot as default, pentaglot as 'module.exports' };
