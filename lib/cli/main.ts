import { Command, CommanderError } from 'commander';
import manifest from '#package' with { type: 'json' };
import { LANGUAGES } from '../languages/table.js';
import { build, check, type Flags, run, types } from './commands.js';
import { writeStandardOutput } from './files.js';
import { reportFailure, STATUS, tell } from './report.js';

function withSourceFlags(command: Command): Command {
  const languages = LANGUAGES.map(({ name }) => name).join(', ');
  const append = (folder: string, folders: string[] = []): string[] => [...folders, folder];
  return command
    .option('--lang <language>', `${languages} (default: by the file's extension)`)
    .option('--dialect <dialect>', "the language's dialect or release")
    .option('-I, --include <folder>', 'also seek loaded files here; may be repeated', append);
}

function commandLine(): Command {
  const transpile = withSourceFlags(new Command('transpile'))
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void writeStandardOutput(text).catch(reportFailure),
      writeErr: (text) => tell(text.trimEnd()),
      outputError: (text, write) => write(`transpile: ${text}`),
    })
    .showHelpAfterError('Run `transpile --help` for the options.')
    .argument('<files...>', 'the programs, or - for standard input')
    .option('-o, --output <file>', 'write here, in place of standard output')
    .option('--out-dir <folder>', 'write each program to a file of its name here')
    .option('--target <target>', "js or ts (default: by the output's extension)")
    .option('--runtime <how>', 'inline it, or import it from the package')
    .option('--dts', 'also write declarations')
    .option('--source-map', 'also write a source map')
    .option('--watch', 'compile again whenever a file changes')
    .action((files: string[], flags: Flags) => build(files, flags));

  const runCommand = withSourceFlags(transpile.command('run'))
    .description('compile a program and run it')
    .argument('<file>', 'the program, or - for standard input')
    .argument('[args...]', "the program's own arguments")
    .passThroughOptions();
  runCommand.action((file: string, args: string[]) =>
    run(file, args, runCommand.optsWithGlobals()),
  );

  const checkCommand = withSourceFlags(transpile.command('check'))
    .description('report the faults of programs, and write nothing')
    .argument('<files...>', 'the programs');
  checkCommand.action((files: string[]) => check(files, checkCommand.optsWithGlobals()));

  const typesCommand = withSourceFlags(transpile.command('types'))
    .description('write NAME.d.EXT.ts beside each program, for editors and tsc')
    .argument('<files...>', 'the programs');
  typesCommand.action((files: string[]) => types(files, typesCommand.optsWithGlobals()));

  return transpile;
}

export async function main(args: string[]): Promise<void> {
  try {
    await commandLine().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.exitCode !== 0) process.exitCode = STATUS.wrongCall;
  }
}
