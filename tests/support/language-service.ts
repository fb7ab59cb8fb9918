import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../../scripts/entry-points.js';
import { root } from './app.js';

const folder = join(root, 'tests/types/in-memory').replaceAll('\\', '/');
const registry = ts.createDocumentRegistry();

const options: ts.CompilerOptions = {
	strict: true,
	skipLibCheck: true,
	resolveJsonModule: true,
	module: ts.ModuleKind.ESNext,
	moduleResolution: ts.ModuleResolutionKind.Bundler,
	target: ts.ScriptTarget.ESNext,
	types: ['svelte'],
	paths: Object.fromEntries(Object.entries(entryPoints).map(([name, file]) => [name, [file]]))
};

/** What an editor would say of `main.ts`, in a project of these files and the package's source. */
export function openProject(files: Record<string, string> & { 'main.ts': string }) {
	const texts = new Map(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
	const read = (path: string) => texts.get(path) ?? ts.sys.readFile(path);
	const service = ts.createLanguageService(
		{
			getCompilationSettings: () => options,
			getScriptFileNames: () => [...texts.keys()].filter((path) => path.endsWith('.ts')),
			getScriptVersion: (path) => texts.get(path) ?? '',
			getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
			getCurrentDirectory: () => root,
			getDefaultLibFileName: ts.getDefaultLibFilePath,
			fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
			readFile: read
		},
		registry
	);
	const main = `${folder}/main.ts`;
	const endOf = (text: string) => files['main.ts'].indexOf(text) + text.length;

	return {
		errors: () =>
			[...service.getSyntacticDiagnostics(main), ...service.getSemanticDiagnostics(main)].map(
				({ file, start, code, messageText }) => {
					const line = file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line];
					return `${line.trim()}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
				}
			),
		/** The hover on the last character of `text`. */
		hover(text: string) {
			const info = service.getQuickInfoAtPosition(main, endOf(text) - 1)!;
			return {
				signature: ts.displayPartsToString(info.displayParts),
				documentation: ts.displayPartsToString(info.documentation)
			};
		},
		/** The suggestions right after `text`. */
		completions: (text: string) =>
			service.getCompletionsAtPosition(main, endOf(text), {})!.entries.map(({ name }) => name),
		/** The checker's work so far, which unlike its time does not depend on the machine's load. */
		instantiations: () => service.getProgram()!.getInstantiationCount()
	};
}
