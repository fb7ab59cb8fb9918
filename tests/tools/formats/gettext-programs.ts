import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const run = (program: string, args: string[], input?: string, env = process.env) =>
	spawnSync(program, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 26 });

export const hasGettext = ['msgfmt', 'msgcat', 'ngettext'].every(
	(program) => run(program, ['--version']).status === 0
);

/** What `msgfmt --check` has against a PO file, warnings included. */
export const msgfmt = (text: string) =>
	run('msgfmt', ['--check', '--use-fuzzy', '-o', '-', '-'], text).stderr;

/** The file as gettext's programs save it. */
export const msgcat = (text: string) => run('msgcat', ['--force-po', '-'], text).stdout;

/** The translation that GNU gettext picks for each count from 0 to `last`. */
export function ngettext(text: string, id: string, last = 200) {
	const folder = mkdtempSync(join(tmpdir(), 'runeglot-gettext-'));
	try {
		mkdirSync(join(folder, 'xx/LC_MESSAGES'), { recursive: true });
		run('msgfmt', ['-o', join(folder, 'xx/LC_MESSAGES/app.mo'), '-'], text);
		const script = 'for n in $(seq 0 $2); do ngettext -d app "$1" "$1" $n; echo; done';
		const env = { ...process.env, TEXTDOMAINDIR: folder, LANGUAGE: 'xx', LC_ALL: 'C.UTF-8' };
		return run('sh', ['-c', script, 'sh', id, `${last}`], undefined, env).stdout.split(
			'\n',
			last + 1
		);
	} finally {
		rmSync(folder, { recursive: true });
	}
}

/** In the C locale, which newer C libraries take C.UTF-8 for, gettext translates nothing. */
export const translates =
	hasGettext &&
	ngettext('msgid "a"\nmsgid_plural "a"\nmsgstr[0] "b"\nmsgstr[1] "b"\n', 'a', 0)[0] === 'b';
