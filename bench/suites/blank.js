import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, GAPPED } from '../commands/projects.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { binOf } from '../harness/runeglot.js';

/** Just under the limit for a catalog. */
const BYTES = 50 * 2 ** 20 - 1000;
const FILLERS = { Spaces: ' ', 'Empty lines': '\n', 'Indented lines, CRLF': '\t\r\n' };
const READ_ONLY = ['ftl'];

export default async ({ install }) => {
	const root = await install('blank');
	const bin = binOf(root);
	const folder = join(root, 'project');

	const measure = (extension, filler) => {
		// Fluent takes no tab for a blank.
		const unit = extension === 'ftl' ? filler.replace('\t', ' ') : filler;
		const file = `src/locales/de.${extension}`;
		const text = GAPPED[extension](unit.repeat(BYTES / unit.length));
		const source = { [`src/locales/en.${extension}`]: GAPPED[extension]('') };
		rmSync(folder, { recursive: true, force: true });
		writeFiles(folder, { ...configFile(extension), ...source, [file]: text });

		const check = measureNode(folder, [bin, 'check', '--no-github']);
		if (check.stdout !== 'No findings.\n') throw new Error(`check printed:\n${check.stdout}`);
		if (READ_ONLY.includes(extension)) return { check };
		const set = measureNode(folder, [bin, 'set', 'b', 'New', '--locale', 'de']);
		const written = readFileSync(join(folder, file), 'utf8');
		if (!written.includes('New') || written.length < text.length) {
			throw new Error(`set did not change ${file} in place.`);
		}
		return { check, set };
	};

	const rows = Object.keys(GAPPED).map((extension) => ({
		name: `.${extension}`,
		runs: Object.values(FILLERS).map((filler) => measure(extension, filler))
	}));
	const tables = ['check', 'set'].map((command) => ({
		title: `Processor time of ${command}`,
		unit: 's',
		columns: Object.keys(FILLERS),
		rows: rows
			.filter(({ runs }) => runs[0][command])
			.map(({ name, runs }) => ({ name, values: runs.map((run) => run[command].cpuSeconds) }))
	}));

	return {
		title: 'A 50 MB catalog of white space',
		method:
			'Each figure is one whole process, on a catalog of two messages with 50 MB of white space between them. `set` changes the second message.',
		tables,
		targets: tables.map(({ title, rows }) => ({
			name: `${title.toLowerCase()}, in the slowest format`,
			measured: Math.max(...rows.flatMap(({ values }) => values)),
			below: 60,
			unit: 's'
		}))
	};
};
