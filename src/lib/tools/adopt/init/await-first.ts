import type { Function as FunctionNode, Pattern } from 'acorn';
import type { Node } from '../../scan/syntax/node.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { SourceEditor } from '../source/source-editor.js';

type Typed = { typeAnnotation?: Node; returnType?: Node };

/**
 * Makes `await callee(event)` the first statement of a function of one parameter. The function is
 * edited and not wrapped, because SvelteKit infers a page's data from the exported `load` itself.
 */
export function awaitFirst(editor: SourceEditor, fn: FunctionNode & Typed, callee: string): void {
	const { code, edits } = editor;
	const { newline, indent } = editor.style;
	const param: (Pattern & Typed) | undefined = fn.params[0];
	const isUsual = !param || param.type === 'Identifier' || param.type === 'ObjectPattern';
	if (!isUsual || fn.params.length > 1 || fn.generator || (fn.returnType && !fn.async)) {
		throw new CannotEdit('its function has a signature that cannot be changed safely');
	}

	const name =
		param?.type === 'Identifier'
			? param.name
			: ['event', 'loadEvent'].find((each) => !editor.count(each));
	if (!name) throw new CannotEdit('the name event is taken there');
	const lines = [editor.styled(`await ${callee}(${name});`)];
	if (!param) edits.insert(code.indexOf('(', fn.start) + 1, name);
	else if (param.type === 'ObjectPattern') {
		const end = param.typeAnnotation?.start ?? param.end;
		lines.push(`const ${code.slice(param.start, end)} ${editor.styled(`= ${name};`)}`);
		edits.replace({ start: param.start, end }, name);
	}
	if (!fn.async) edits.insert(fn.start, 'async ');

	const margin = newline + edits.indentAt(fn.start);
	const opening = lines.map((line) => margin + indent + line).join('');
	if (fn.body.type === 'BlockStatement') {
		const sharesLine = !/^[ \t]*\r?\n/.test(code.slice(fn.body.start + 1));
		edits.insert(fn.body.start + 1, opening + (sharesLine ? margin : ''));
		return;
	}
	// The body's own span leaves out the parentheses around an object.
	const arrow = code.lastIndexOf('=>', fn.body.start) + 2;
	if (!/^[\s()]*$/.test(code.slice(arrow, fn.body.start) + code.slice(fn.body.end, fn.end))) {
		throw new CannotEdit('its layout is unusual');
	}
	const value = code.slice(fn.body.start, fn.body.end);
	// Indenting would change the text of a template.
	const shifted = value.includes('`') ? value : value.replace(/\n(?=.)/g, `\n${indent}`);
	const result = `return ${shifted}${editor.styled(';')}`;
	edits.replace({ start: arrow, end: fn.end }, ` {${opening}${margin}${indent}${result}${margin}}`);
}
