// `#linkable/NAME`: runtime/NAME, which the build cuts into declarations for the linker.
import type { LinkableRuntime } from '../emit/linkable.js';

declare const runtime: LinkableRuntime;
export default runtime;
