import { createTranslator } from 'runeglot/core';

/** Text, or a tag with its content. */
export type Piece = string | { tag: string; content: Piece[] };

export interface Rendering {
	pieces: Piece[];
	/** The arguments that could not be formatted show as `{name}`, and this says so. */
	failed: boolean;
}

// `t` returns a string, so tags are marked with noncharacters, which no real text holds.
const [OPEN, NAMED, CLOSE] = ['\uFDD0', '\uFDD1', '\uFDD2'];
const MARKS = /[\uFDD0-\uFDD2]/g;

const unmarked = <Value>(value: Value): Value | string =>
	typeof value === 'string' ? value.replace(MARKS, '\uFFFD') : value;

function toPieces(marked: string): Piece[] {
	const open: Piece[][] = [[]];
	for (const run of marked.split(/(\uFDD0[^\uFDD1]*\uFDD1|\uFDD2)/)) {
		if (run === CLOSE) open.pop();
		else if (run.startsWith(OPEN)) {
			const content: Piece[] = [];
			open.at(-1)!.push({ tag: run.slice(1, -1), content });
			open.push(content);
		} else if (run) open.at(-1)!.push(run);
	}
	return open[0];
}

/** Prepares a message that parses, to be rendered with any values. */
export function createRenderer(
	message: string,
	language: string,
	tags: string[]
): (values: [name: string, value: unknown][]) => Rendering {
	let failed = false;
	const { t } = createTranslator({ [language]: { message: unmarked(message) } }, language, {
		timeZone: 'UTC',
		onError: () => (failed = true)
	});
	const markers = tags.map((tag) => [
		tag,
		(content: string) => OPEN + tag + NAMED + content + CLOSE
	]);
	return (values) => {
		const given = values.map(([name, value]) => [name, unmarked(value)]);
		const pieces = toPieces(t('message', Object.fromEntries([...markers, ...given])));
		return { pieces, failed };
	};
}
