// Builds dist/ from lib/, runtime/ and grammars/. docs/architecture.md describes each product.
import { buildCommand, buildForBrowsers, buildLibrary, buildModules } from './build/modules.js';
import { buildGrammars } from './build/grammars.js';
import { buildLinkableRuntimes } from './build/linkable.js';
import { buildTextLibraries } from './build/text.js';

process.chdir(`${import.meta.dirname}/..`);
await buildModules();
await buildGrammars();
buildTextLibraries();
await buildLinkableRuntimes();
await buildLibrary();
await buildCommand();
await buildForBrowsers();
