// Lays out Parrot's own tests as a folder of cases. Needs git, tar and perl.
// Which tests, and in which tier, is decided by pir-0.4.tsv.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMIT = '412d34179ba6b3aa8b728ba5127323c9cc25b909'; // RELEASE_0_4_15
const SEARCH_PATH = ['runtime/parrot/include', 'runtime/parrot/library', 'runtime/parrot', '.'];

// Stands in for Parrot::Test: instead of running a case it prints it as a line of JSON, with the
// files that the script has written by then. system, backticks and chdir do nothing.
const RECORDER = String.raw`
use strict; use File::Find; use File::Spec; use File::Temp; use JSON::PP; use Test::More ();
open my $sink, '>&', \*STDOUT; open STDOUT, '>', File::Spec->devnull;
my $builder = Test::More->builder;
$builder->$_(\*STDOUT) for qw(output failure_output todo_output);
$builder->no_ending(1);
BEGIN { *CORE::GLOBAL::system = *CORE::GLOBAL::chdir = sub { 0 }; *CORE::GLOBAL::readpipe = sub { '' } }
sub bytes { my $text = shift; utf8::encode($text) if $text =~ /[^\0-\xff]/; $text }
sub emit { print $sink JSON::PP->new->ascii->encode({@_}), "\n" }
sub record {
    my ($language, $check, $code, $expected, $title, %extra) = @_;
    my %files;
    find({ no_chdir => 1, wanted => sub { local (@ARGV, $/) = $_; $files{$_} = <> // '' if -f } }, '.');
    my @pattern = $check !~ /like/ ? () : ref $expected ? re::regexp_pattern($expected)
        : $expected =~ m{^\s*/(.*)/(\w*)\s*$}s;
    $builder->ok(1);
    emit(number => 0 + $builder->current_test, language => $language, check => $check,
        code => bytes($code), expected => bytes("$expected"), pattern => [map bytes($_), @pattern],
        title => $title, files => \%files, todo => $extra{todo} // $main::TODO);
}
my %stubs = (
    run_command => sub { 0 },
    slurp_file => sub { local (@ARGV, $/) = shift; scalar <> },
    map { $_ => sub { $builder->ok(1) } } qw(pir_2_pasm_is pir_2_pasm_like pbc_output_is),
);
for my $language (qw(pir pasm)) {
    for my $check (map { ("output_$_", "error_output_$_") } qw(is isnt like unlike)) {
        $stubs{$language . "_$check"} = sub { record($language, $check, @_) };
    }
}
{
    package Parrot::Test; # names assigned from another package count as imported
    no strict 'refs'; no warnings;
    *{"main::$_"} = *{"Parrot::Test::$_"} = $stubs{$_} for keys %stubs;
    *{"main::$_"} = \&{"Test::More::$_"} for qw(plan skip);
    *Parrot::Test::import = sub { $builder->plan(@_[1, 2]) if $_[1] eq 'tests' };
    *File::Temp::tempdir = sub { mkdir 'temp'; 'temp' };
    *File::Spec::tmpdir = sub { mkdir 'temp'; 'temp' };
    *main::PConfig = { slash => '/', exe => '', intvalsize => 8, ptrsize => 8, byteorder => 12345678,
        gmp => 1, has_icu => 1, unsetenv => 1, cc => 'cc', ccflags => '', build_dir => '.' };
    *main::pmc_types = {};
    $INC{"Parrot/$_.pm"} = 1 for qw(Test Config PMC);
}
$0 = shift; do $0; die $@ if $@;
my $number = 0;
$number++, $_->{type} =~ /skip/ and emit(number => $number, skip => $_->{reason}) for $builder->details;
`;

/** Unpacks these paths of the release into a folder. */
export function unpack(repository, paths, folder) {
  const gitDir = existsSync(join(repository, '.git')) ? join(repository, '.git') : repository;
  const input = execFileSync('git', ['--git-dir', gitDir, 'archive', COMMIT, ...paths], {
    maxBuffer: 1 << 28,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input });
}

/** Returns the rows of a tab-separated file as objects, named by its first line that is no comment. */
export function readManifest(path) {
  const lines = readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'));
  const [names, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i] ?? ''])));
}

/** Returns the cases of one test script: one for a script that is itself PIR. */
export function extract(script) {
  const text = readFileSync(script, 'latin1');
  if (/^#!.*parrot/.test(text)) return [{ language: 'pir', check: 'tap', code: text, files: {} }];
  const cwd = mkdtempSync(join(tmpdir(), 'pir-'));
  try {
    const options = { cwd, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe', timeout: 20_000 };
    const env = { PATH: process.env.PATH, PERL_HASH_SEED: '0' };
    const lines = execFileSync('perl', ['-e', RECORDER, resolve(script)], { ...options, env });
    return lines
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Translates a Perl pattern into a JavaScript one that needs no flag but i. */
function translate([pattern, flags]) {
  const end = String.raw`(?=\n?$)`;
  const special = {
    '\\A': '^',
    '\\z': '$',
    '\\Z': end,
    '^': flags.includes('m') ? String.raw`(?<![^\n])` : '^',
    $: flags.includes('m') ? String.raw`(?![^\n])` : end,
    '.': flags.includes('s') ? '[^]' : String.raw`[^\n]`,
  };
  const token = flags.includes('x')
    ? /\\.|\[\^?\]?(?:\\.|[^\]])*\]|#[^\n]*|./gs
    : /\\.|\[\^?\]?(?:\\.|[^\]])*\]|./gs;
  const source = pattern.replace(token, (t) =>
    flags.includes('x') && /^[\s#]/.test(t) ? '' : (special[t] ?? t),
  );
  return { source, flags: flags.includes('i') ? 'i' : '' };
}

/** Matches TAP output with exactly this many results, each of them "ok" or marked TODO. */
function tapRegex(count) {
  const chatter = String.raw`(?:(?!(?:not )?ok\b)[^\n]*\n)*`;
  const result = String.raw`(?:ok\b|not ok\b(?=[^\n]*# *TODO))[^\n]*\n`;
  return { source: `^${chatter}(?:${result}${chatter}){${count}}$`, flags: '' };
}

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, 'latin1');
}

/** The flags with which a program in the folder `cwd` finds upstream's PIR libraries. */
export const searchFlags = (cwd) =>
  SEARCH_PATH.flatMap((path) => ['-I', relative(cwd, path) || '.']);

/** Returns the fields of a case that say what must come out; the options are listed in the manifests. */
function expectation({ check, expected, pattern }, options, save) {
  if (options.reject) return { reject: '[Ee]rror' };
  if (check === 'tap') return { regex: tapRegex(options.tap), exit: options.exit };
  const fields = check.startsWith('error_')
    ? { merge: true, exit: 'nonzero' }
    : options.merge
      ? { merge: true }
      : {};
  if (options.regex) return { ...fields, regex: { source: options.regex, flags: '' } };
  if (check.endsWith('_is')) return { ...fields, stdout: save('out', expected) };
  const literal = () => ({ source: `^${expected.replace(/[^\w\s]/g, '\\$&')}$`, flags: '' });
  const regex = check.endsWith('like') ? translate(pattern) : literal();
  if (!check.endsWith('_like')) regex.source = `^(?![^]*(?:${regex.source}))`;
  return { ...fields, regex };
}

/** Writes one extracted case into a folder of its own and returns its line of cases.jsonl. */
export function place(script, test, options, upstream, out) {
  const suffix = test.number ? `_${test.number}` : '';
  const id = script.replace(/^t\/(compilers\/)?|\.t$/g, '') + suffix;
  const save = (extension, text) => {
    const path = join(id, `${basename(id)}.${extension}`);
    write(join(out, path), text);
    return path;
  };
  for (const [name, text] of Object.entries({ ...test.files, ...options.files })) {
    write(join(out, id, name), text);
  }
  for (const path of options.copy ?? []) {
    cpSync(join(upstream, path), join(out, id, path), { recursive: true });
  }
  return {
    id,
    file: save(test.language, test.code),
    flags: /load_bytecode|\.include/.test(test.code) ? searchFlags(id) : undefined,
    ...expectation(test, options, save),
    files: options.writes,
  };
}

function main([repository, out]) {
  if (!out) {
    console.error('usage: pir.js GIT_DIR_OR_CLONE OUT_DIR');
    process.exit(2);
  }
  const rows = readManifest(new URL('pir-0.4.tsv', import.meta.url));
  const upstream = mkdtempSync(join(tmpdir(), 'pir-'));
  unpack(repository, ['t'], upstream);
  unpack(repository, ['runtime/parrot/library', 'runtime/parrot/include'], out);
  const cases = [];
  for (const whole of rows.filter((row) => row.case === '*' && row.tier !== 'excluded')) {
    for (const test of extract(join(upstream, whole.file))) {
      const row =
        rows.find((r) => r.file === whole.file && r.case === String(test.number)) ?? whole;
      if (row.tier === 'excluded' || 'skip' in test) continue;
      const options = { ...JSON.parse(whole.options || '{}'), ...JSON.parse(row.options || '{}') };
      const { id, ...rest } = place(whole.file, test, options, upstream, out);
      cases.push({ id, tier: row.tier, ...rest });
    }
  }
  rmSync(upstream, { recursive: true, force: true });
  writeFileSync(
    join(out, 'cases.jsonl'),
    cases.map((test) => `${JSON.stringify(test)}\n`).join(''),
  );
  console.log(`${cases.length} cases`);
}

if (process.argv[1] && resolve(process.argv[1]) === fileURLToPath(import.meta.url)) {
  main(process.argv.slice(2));
}
