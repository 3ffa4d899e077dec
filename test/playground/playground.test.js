// Drives the built site in a real Chromium, from a plain static server.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, delimiter, extname, join } from 'node:path';
import { LANGUAGES } from 'pentaglot';
import { chromium } from 'playwright-core';
import t from 'tap';
import { command, node, ROOT } from '../support/processes.js';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
const skip = !executablePath && 'no browser: install Chromium, or name one in CHROMIUM';

async function serve(t) {
  t.equal(node([join(ROOT, 'scripts/playground.js'), '--build']).status, 0, 'the site builds');
  const server = createServer(({ url }, response) => {
    const path = join(ROOT, 'dist/playground', url.endsWith('/') ? 'index.html' : basename(url));
    response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(readFileSync(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close());
  return `http://127.0.0.1:${server.address().port}/any/folder/`;
}

t.test('the playground', { skip }, async (t) => {
  const home = await serve(t);
  const browser = await chromium.launch({ executablePath });
  t.teardown(() => browser.close());
  const context = await browser.newContext();
  const [strays, errors] = [[], []];
  context.on(
    'request',
    (request) => request.url().includes(new URL(home).origin) || strays.push(request.url()),
  );
  context.on('weberror', (error) => errors.push(error.error().message));
  const page = await context.newPage();
  await page.goto(home);

  const status = (text, on = page) => on.locator('#status', { hasText: text }).waitFor();
  const run = async (on = page) => {
    await on.evaluate("document.getElementById('status').textContent = ''");
    await on.click('#run');
    await status('Ended', on);
    return on.textContent('#output');
  };
  const write = async (language, source) => {
    await page.selectOption('#language', language);
    await page.getByRole('textbox', { name: 'Source' }).focus();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(source);
  };

  await t.test('an example runs in each language, as on the command line', async (t) => {
    for (const { name } of LANGUAGES) {
      await page.selectOption('#language', name);
      const file = join(ROOT, 'examples', await page.inputValue('#example'));
      const input = await page.inputValue('#input');
      t.equal(await run(), command(['run', file], { input }).stdout, basename(file));
      t.ok((await page.locator('#source .tok-keyword').count()) > 0, 'it is highlighted');
    }
  });

  await t.test('a diagnostic shows at its place', async (t) => {
    await write('cl', 'MAIN {\n  OUTN oops\n}');
    await page.locator('#problems', { hasText: "2:8 undeclared name 'oops'" }).waitFor();
    t.equal(await page.textContent('.cm-lintRange-error'), 'oops');
  });

  await t.test('a program that is refused keeps its warnings', async (t) => {
    await write('ring', 'ChangeRingKeyword none other\n? )');
    await page.locator('#problems', { hasText: "'none'" }).waitFor();
    t.match(await page.locator('#problems > *').allTextContents(), [/^2:\d+ /, /^1:\d+ .*'none'/]);
  });

  await t.test('the cursor marks the matching line, both ways', async (t) => {
    await write('cl', 'MAIN {\n  OUTN 111;\n  OUTN 222\n}');
    await page.locator('#generated .cm-line', { hasText: '222' }).click();
    t.match(await page.textContent('#source .matched'), '222');
    await page.locator('#source .cm-line', { hasText: '111' }).click();
    t.match(await page.textContent('#generated .matched'), '111');
    await page.selectOption('#target', 'ts');
    await page.locator('#generated', { hasText: 'main(): void' }).waitFor();
    await page.selectOption('#target', 'js');
  });

  await t.test('Stop ends an endless loop, whose output shows meanwhile', async (t) => {
    await write('ruri', 'main { out "started\\n"; while (true) { } }');
    await page.keyboard.press('Control+Enter');
    await page.locator('#output', { hasText: 'started' }).waitFor();
    await page.click('#stop');
    await status('Stopped');
    t.ok(await page.isDisabled('#stop'));
  });

  await t.test('a program that compiles code as it runs', async (t) => {
    await write('ring', 'x = 6\neval("? x * 7")');
    t.equal(await run(), '42\n');
  });

  await t.test('a link carries the program, and output is never markup', async (t) => {
    await write('ruri', 'main { out "<img src=x>é"; out in; }');
    await page.fill('#input', '&');
    await page.click('#share');
    await status(/link/i);
    const other = await context.newPage();
    await other.goto(page.url());
    t.equal(await run(other), '<img src=x>é&');
    t.equal(await other.locator('#output img').count(), 0);
    await other.close();
  });

  await t.test('the download runs under Node', async (t) => {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    const path = join(t.testdir(), download.suggestedFilename());
    await download.saveAs(path);
    t.equal(node([path], { input: '!' }).stdout, '<img src=x>é!');
  });

  await page.setViewportSize({ width: 360, height: 740 });
  t.equal(await page.evaluate('document.documentElement.scrollWidth'), 360, 'it fits a phone');
  t.same(
    { strays, errors },
    { strays: [], errors: [] },
    'no request to another host, and no error',
  );
});
