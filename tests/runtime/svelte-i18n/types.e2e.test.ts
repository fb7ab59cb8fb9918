import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints } from '../../../scripts/entry-points.js';

test('code that is typed against svelte-i18n is typed against the drop-in', () => {
	const file = fileURLToPath(new URL('typed-usage.ts', import.meta.url));
	const program = ts.createProgram([file], {
		strict: true,
		target: ts.ScriptTarget.ESNext,
		module: ts.ModuleKind.Preserve,
		types: [],
		paths: { 'runeglot/svelte-i18n': [entryPoints['runeglot/svelte-i18n']] }
	});
	const source = program.getSourceFile(file)!;
	const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
		const { line } = source.getLineAndCharacterOfPosition(start!);
		return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
	});
	expect(errors).toEqual([]);
});
