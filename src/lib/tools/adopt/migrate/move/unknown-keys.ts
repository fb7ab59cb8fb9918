import { fileOf } from '../../../project/catalog-set.js';
import { propertyOf } from '../../../scan/syntax/node.js';
import { CannotEdit } from '../../source/cannot-edit.js';
import type { SourceEditor } from '../../source/source-editor.js';
import type { Node } from '../../../scan/syntax/node.js';
import type { Project } from '../../../api/project.js';
import type { Obstacle } from '../note.js';
import type { Move } from './move.js';

const SETTING = "'unknown-key': 'warning'";

export const UNKNOWN_KEY: Obstacle = {
	code: 'unknown-key',
	message:
		"the source catalog has no such key, so the key is shown. Add or correct it. When none is left, remove `severity['unknown-key']` from the config, and a new one fails the build."
};

/** A call of a key that no catalog has would fail the build, so the config makes it a warning. */
export function allowUnknownKeys(move: Move, { root, configFile, config }: Project): void {
	if (config.severity['unknown-key']) return;

	const file = configFile ? fileOf(root, configFile) : `runeglot.config${move.app.extension}`;
	const source = move.open(file);
	if (!source)
		return move.refuse({ code: 'setup', message: `add severity: { ${SETTING} }.`, file });
	move.editOne(source, () => {
		const options = source.all('ObjectExpression').find(({ node }) => propertyOf(node, 'catalogs'));
		const severity = propertyOf(options?.node, 'severity');
		if (severity) addLast(source, severity, SETTING);
		else addLast(source, options?.node, `severity: { ${SETTING} }`);
	});
}

function addLast(editor: SourceEditor, object: Node | undefined, property: string): void {
	if (object?.type !== 'ObjectExpression')
		throw new CannotEdit(`its options are computed, and need severity: { ${SETTING} }`);
	const last = object.properties.at(-1);
	if (!last) return editor.edits.replace(object, `{ ${editor.styled(property)} }`);
	const isTall = editor.textOf(object).includes('\n');
	const gap = isTall ? editor.style.newline + editor.edits.indentAt(last.start) : ' ';
	editor.edits.insert(last.end, `,${gap}${editor.styled(property)}`);
}
