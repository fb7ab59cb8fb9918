import { quoted } from './style.js';

const MAX_INLINE = 70;

/** An expression that `printData` prints as it is. */
export class Verbatim {
	readonly code: string;

	constructor(code: string) {
		this.code = code;
	}
}

/** Data as a person would write it in a script. Members that are `undefined` are left out. */
export function printData(value: unknown, indent = ''): string {
	if (value instanceof Verbatim) return value.code;
	if (typeof value === 'string') return quoted(value);
	if (typeof value !== 'object' || !value) return String(value);
	const isList = Array.isArray(value);
	const inner = `${indent}\t`;
	const members = Object.entries(value)
		.filter(([, member]) => member !== undefined)
		.map(([name, member]) => (isList ? '' : `${printKey(name)}: `) + printData(member, inner));
	const line = members.join(', ');
	const [open, close] = isList ? '[]' : '{}';
	if (!line) return open + close;
	if (indent && line.length <= MAX_INLINE && !line.includes('\n'))
		return isList ? `[${line}]` : `{ ${line} }`;
	return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

const printKey = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name));

/** The text of a new runeglot.config file. */
export const printConfig = (config: object): string =>
	`import { defineConfig } from 'runeglot/config';\n\nexport default defineConfig(${printData(config)});\n`;
