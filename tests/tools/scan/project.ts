import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { builtInScanner } from '../../../src/lib/tools/scan/index.js';
import type { ScanContext, ScanResult } from '../../../src/lib/tools/scan/scanner.js';
import { transformSource, type TransformOptions } from '../../../src/lib/tools/scan/transform.js';

export const I18N = `
import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';
export const i18n = makeI18n(translations, 'en');
export const { t, m, T, locale, format } = i18n;
`;

/** A project in a temporary folder, with the usual src/lib/i18n.ts. */
export function project(files: Record<string, string> = {}) {
	const root = realpathSync(mkdtempSync(join(tmpdir(), 'runeglot-scan-')));
	onTestFinished(() => rmSync(root, { recursive: true }));
	const write = (files: Record<string, string>) => {
		for (const [path, text] of Object.entries(files)) {
			mkdirSync(dirname(join(root, path)), { recursive: true });
			writeFileSync(join(root, path), text);
		}
	};
	write({ 'package.json': '{}', 'src/lib/i18n.ts': I18N, ...files });
	const context = (file: string) => ({ root, path: join(root, file), sourceLocale: 'en' });
	const compileDefault = (text: string) => JSON.stringify([0, [text]]);
	return {
		root,
		write,
		scan: (code: string, file = 'src/a.ts', extra: Partial<ScanContext> = {}) =>
			builtInScanner.scan(code, { ...context(file), ...extra }) as Required<ScanResult>,
		transform: (code: string, file = 'src/a.ts', extra: Partial<TransformOptions> = {}) =>
			transformSource(code, { ...context(file), compileDefault, ...extra })
	};
}

/** On one line, so that line numbers are those of the code that follows. */
export const IMPORTS = `import { i18n, t, m, T } from '$lib/i18n'; import { msg, plural, ordinal, select } from 'runeglot';`;

export const scanScript = (code: string) => project().scan(IMPORTS + code);

export const scanMarkup = (markup: string, script = '') =>
	project().scan(`<script lang="ts">${IMPORTS}${script}</script>${markup}`, 'src/A.svelte');

/** Each use as `key`, followed by its kind and doubt if it has any to speak of. */
export const keys = ({ uses }: ScanResult) =>
	uses.map(({ key, kind, doubt }) =>
		[key, kind !== 'message' && kind, doubt].filter(Boolean).join(' ')
	);
