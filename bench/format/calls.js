// Writes the code that a formatting benchmark runs. Each message has a call site of its own with
// its key spelled out, as in an app, so that no library pays for a site that sees every function.
import { ARGUMENTS, createSection } from '../catalog/messages.js';

const KINDS = ['plain', 'one', 'two', 'select', 'plural', 'number', 'date', 'tag'];
const of = Object.fromEntries(KINDS.map((kind) => [kind, createSection(kind, 50, () => kind)]));

export const MIXED = Array.from({ length: 10 }, (_, n) => createSection(`mix${n}`, 100)).flat();
export const MESSAGES = [...MIXED, ...Object.values(of).flat()];

/** `values` names the functions of values.js that stand in for an argument's usual one. */
export const SCENARIOS = [
	{ name: 'Mix', messages: MIXED },
	{ name: 'Plain', messages: of.plain },
	{ name: 'One argument', messages: of.one },
	{ name: 'Two arguments', messages: of.two },
	{ name: 'Select', messages: of.select },
	{ name: 'Plural', messages: of.plural },
	{ name: 'Plural, new numbers', messages: of.plural, values: { count: 'newCount' } },
	{ name: 'Number', messages: of.number },
	{ name: 'Date', messages: of.date },
	{ name: 'Tag', messages: of.tag }
];

/** About as many as a component has. */
const CALLS_A_FUNCTION = 10;

/** The module that times a library. A scenario with a message that it cannot say is left out. */
export function writeCalls({ uses = 't', imports = '', call }) {
	const statement = (message, values = {}) => {
		const names = ARGUMENTS[message.kind];
		const code = call(message, names.length ? `{ ${names.join(', ')} }` : undefined);
		const draws = names.map((name) => `const ${name} = next.${values[name] ?? name}(); `);
		return code && `{ ${draws.join('')}take(${code}); }`;
	};
	const scenarios = SCENARIOS.flatMap(({ name, messages, values }) => {
		const statements = messages.map((message) => statement(message, values));
		if (statements.includes(undefined)) return [];
		const functions = [];
		while (statements.length) {
			functions.push(`() => {\n${statements.splice(0, CALLS_A_FUNCTION).join('\n')}\n}`);
		}
		return `'${name}': { calls: ${messages.length}, functions: [${functions.join(', ')}] }`;
	});
	return `
import { started } from './clock.js';
import { ${uses} } from './i18n.js';
${imports}
import { expose, take } from './timing.js';
import * as next from './values.js';

expose(started, { ${scenarios.join(',\n')} });
`;
}
