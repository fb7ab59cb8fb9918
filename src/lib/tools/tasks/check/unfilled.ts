import { resolve } from 'node:path';
import { ELEMENT } from '../../../runtime/core/message/message.js';
import { finding, type Finding } from '../../catalog/finding.js';
import type { ScannedFile } from '../../project/sources.js';
import type { Blanks, Filling } from '../../scan/scanner.js';

/** The `tags` options of a project's instances. */
interface DefaultTags {
	names: string[];
	/** False if an option could not be read, or the instance is made outside the sources. */
	isComplete: boolean;
}

type Fault = Pick<Finding, 'code' | 'severity' | 'message'>;

/** The calls that render a `msg` without one of its values or snippets. */
export function unfilledMessages(root: string, scanned: ScannedFile[]): Finding[] {
	const blanksByPath = new Map(scanned.map(({ file, blanks }) => [resolve(root, file), blanks]));
	const defaults = defaultTagsOf(scanned);

	return scanned.flatMap(({ file, fillings = [] }) =>
		fillings.flatMap((filling) => {
			const candidates = new Set(
				filling.descriptors.flatMap(
					({ path, start }) =>
						blanksByPath.get(resolve(path))?.find((each) => each.start === start) ?? []
				)
			);
			const wanted = [...candidates].flatMap(({ slots, tags }) => [...slots, ...tags]);
			const surplus = filling.names.filter((name) => !wanted.includes(name));
			return [...candidates].flatMap((blanks) =>
				faultsOf(blanks, filling, surplus, defaults).map((fault) => ({
					...fault,
					file,
					line: filling.line,
					key: blanks.key
				}))
			);
		})
	);
}

function defaultTagsOf(scanned: ScannedFile[]): DefaultTags {
	const options = scanned.flatMap(({ defaultTags = [] }) => defaultTags);
	return {
		names: options.filter((option) => option !== 'unknown').flat(),
		isComplete: options.length > 0 && !options.includes('unknown')
	};
}

function faultsOf(
	{ slots, tags }: Blanks,
	{ names, isRich, isCertain }: Filling,
	surplus: string[],
	defaults: DefaultTags
): Fault[] {
	const quoted = [...new Set(surplus)].map((name) => `"${name}"`).join(', ');
	const hint = quoted && ` It is given ${quoted}, which it does not use.`;
	const fault = (cause: string, fix: string, isSure: boolean): Fault => ({
		...finding('unfilled', `${cause}${hint} ${fix}`),
		...(!isSure && { severity: 'warning' })
	});

	const faults = slots
		.filter((name) => !names.includes(name))
		.map((name) =>
			fault(`the message needs {${name}}.`, 'Pass a value or a snippet of that name.', isCertain)
		);
	// Without snippets a tag is simply dropped. And any may be among default ones that are not known.
	if (!isRich || (!defaults.isComplete && !hint)) return faults;

	for (const name of tags) {
		if (names.includes(name) || defaults.names.includes(name) || ELEMENT.test(name)) continue;
		const fix = 'Pass a snippet of that name, or add one to the `tags` option.';
		faults.push(fault(`<${name}> has no snippet.`, fix, isCertain && defaults.isComplete));
	}
	return faults;
}
