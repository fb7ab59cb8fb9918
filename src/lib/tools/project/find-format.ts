import type { Format } from '../catalog/format.js';
import { builtInFormats } from '../formats/index.js';
import type { ResolvedOptions } from './options/options.js';
import { ProjectError, type ProjectErrorCode } from '../catalog/project-error.js';
import { didYouMean } from '../catalog/similarity.js';

/** No format reads these, though a translator may well send one. */
export const OTHER_SPREADSHEET = /\.(xls|xlsb|xlsm|ods|numbers)$/i;

/** The project's own come first, and so win. */
export const formatsOf = (config: ResolvedOptions): Format[] => [
	...config.fileFormats,
	...builtInFormats
];

export const hasExtension = ({ extensions }: Format, path: string): boolean =>
	extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));

/** The format of that `name`, or else the one for the extension of `path`. */
export function findFormat(
	config: ResolvedOptions,
	{ path = '', format: name }: { path?: string; format?: string },
	code: ProjectErrorCode
): Format {
	const formats = formatsOf(config);
	const found = name
		? (formats.find((format) => format.name === name) ??
			formats.find((format) => hasExtension(format, `.${name}`)))
		: formats.find((format) => hasExtension(format, path));
	if (found) return found;

	if (!name && OTHER_SPREADSHEET.test(path)) {
		const message = `${path}  this kind of spreadsheet is not read. Open it, and save it as .xlsx.`;
		throw new ProjectError(code, message);
	}

	const names = [...new Set(formats.map((format) => format.name))];
	const cause = name
		? `There is no format "${name}".${didYouMean(name, names)}`
		: `${path}  the extension names no format.`;
	throw new ProjectError(code, `${cause} Set the format to one of: ${names.join(', ')}.`);
}
