import t from 'tap';
import { testCases } from '../../support/programs.js';

await testCases(t, 'pir');
