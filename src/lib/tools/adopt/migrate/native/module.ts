import type { App } from '../../source/app.js';
import { ProjectError } from '../../../catalog/project-error.js';
import { DROP_IN } from '../package-exports.js';

const NAMES = ['src/lib/i18n', 'src/lib/runeglot'];

export const NATIVE_MODULE = `import { i18n } from '${DROP_IN}';

// These share their locale and their messages with the stores.
export const { t, format } = i18n;
`;

const exportsBoth = (code: string): boolean =>
	code.includes(DROP_IN) &&
	/export const \{(?=[^}]*\bt\b)(?=[^}]*\bformat\b)[^}]*\} = i18n\b/.test(code);

/**
 * The module that rewritten files import `t` and `format` from. It is never the app's own setup
 * module, since importing that would call `init` in places that did not before.
 */
export function nativeModuleOf(app: App): { file: string; text: string } {
	const made = NAMES.map((name) => app.findScript(name)).find((file) =>
		exportsBoth(app.text(file))
	);
	if (made) return { file: made, text: NATIVE_MODULE };
	const free = NAMES.find((name) => !app.findScript(name) && !app.has(name));
	if (free) return { file: free + app.extension, text: NATIVE_MODULE };
	throw new ProjectError(
		'exists',
		`${NAMES.join(' and ')}  are both taken, so there is no place for \`t\` and \`format\`. Rename one, or add this to it:\n\n${NATIVE_MODULE}`
	);
}
