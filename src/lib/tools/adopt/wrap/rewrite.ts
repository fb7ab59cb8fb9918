import { analyze } from '../../scan/analyze.js';
import { allPieces, type Literals, type Upkeep } from '../../scan/literals/literal.js';
import type { Source } from '../../scan/literals/source.js';
import { compileFault } from '../../scan/syntax/parse.js';
import type { App } from '../source/app.js';
import { CannotEdit } from '../source/cannot-edit.js';
import { SourceEditor } from '../source/source-editor.js';
import { quoted } from '../source/style.js';
import { I18nNames, type I18nModule } from './i18n-names.js';
import { MessagePrinter } from './message-printer.js';

/** Wraps a file's texts in the app's draft. Throws `CannotEdit`, and leaves it as it was, if the result is not sound. */
export function rewrite(
	app: App,
	file: string,
	module: I18nModule,
	{ wrappable, upkeep, source }: Literals & { source: Source }
): void {
	if (!app.draft.isUtf8(file)) throw new CannotEdit('it is not in UTF-8. Save it as UTF-8');
	const editor = new SourceEditor(app, file);
	const reads = upkeep.filter(({ kind }) => kind === 'translate').map(({ node }) => node);
	const i18n = new I18nNames(editor, module, [...wrappable, ...reads]);

	// The editor settles the imports before it prints the edits.
	const forms = new Set(wrappable.map(({ form }) => form));
	const isPlural = ({ kind }: { kind: string }): boolean => kind === 'plural';
	const described = wrappable.filter(({ form }) => form !== 't');
	if (forms.has('t') || reads.length > 0) i18n.get('t');
	if (forms.has('T')) i18n.get('T');
	if (described.some(({ pieces }) => pieces.length > 1 || !pieces.every(isPlural))) i18n.get('msg');
	if (wrappable.some(({ pieces }) => allPieces(pieces).some(isPlural))) i18n.get('plural');

	const printer = new MessagePrinter(editor, source, i18n);
	for (const change of upkeep) addUpkeep(editor, source, i18n, change);
	for (const literal of wrappable) editor.edits.replace(literal, () => printer.print(literal));
	editor.save();

	const fault = newFault(source, app.text(file));
	if (fault) {
		app.draft.write(file, source.code);
		throw new CannotEdit(`its wrapped form would not compile (${fault}). Wrap its text by hand`);
	}
}

function addUpkeep(editor: SourceEditor, source: Source, i18n: I18nNames, change: Upkeep): void {
	const { edits } = editor;
	if (change.kind === 'rekey') return edits.replace(change.node, change.code);
	if (change.kind === 'space')
		return edits.replace(change.node, `{${quoted(' ', editor.style.quote)}}`);
	const { node } = change;
	if (change.kind === 'untype') return edits.remove(node);
	if (change.kind === 'derive') return edits.replace(node, () => `$derived(${edits.print(node)})`);
	if (change.kind === 'getter') {
		const { key, value } = change.node;
		const end = editor.style.hasSemicolons ? ';' : '';
		return edits.replace(
			node,
			() => `get ${editor.textOf(key)}() { return ${edits.print(value)}${end} }`
		);
	}

	const read = editor.textOf(node);
	const call = `${i18n.get('t')}(${read})`;
	const [parent, holder] = source.ancestorsOf(node);
	if (parent.type === 'Property' && parent.shorthand) edits.replace(node, `${read}: ${call}`);
	else if (holder?.type === 'Attribute' && editor.code[holder.start] === '{')
		edits.replace(holder, `${read}={${call}}`);
	else edits.replace(node, call);
}

/** What Svelte or our own build would refuse in the new code, and did not in the old. */
function newFault({ code, context }: Source, rewritten: string): string | undefined {
	const faultsOf = (text: string): string[] => [
		...(analyze(text, context).result.problems ?? []).map(({ message }) => message),
		...[compileFault(text, context.path) ?? []].flat()
	];
	const faults = faultsOf(rewritten);
	const old = faults.length > 0 ? faultsOf(code) : [];
	return faults.find((fault) => !old.includes(fault))?.replace(/\.$/, '');
}
