// tap puts its loader into each process that a test starts. That slows the start, and a user
// has no such loader. .taprc loads this before every test.
import processOnSpawn from 'process-on-spawn';

processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;
