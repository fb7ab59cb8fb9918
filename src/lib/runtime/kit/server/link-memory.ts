import { DEV } from 'esm-env';
import type { Recall, RoutingInternals } from '../routing.js';
import { parametersOf } from '../urls/pattern.js';

// Visitors choose the URLs, so both are bounded.
const CAPACITY = 2000;
const MAX_QUESTION_LENGTH = 4000;

function createRecall(): Recall {
	const answers = new Map<string, unknown>();
	return <Answer>(question: unknown[], workOut: () => Answer): Answer => {
		const id = JSON.stringify(question);
		if (answers.has(id)) return answers.get(id) as Answer;
		const answer = workOut();
		if (answers.size >= CAPACITY) answers.clear();
		if (id.length <= MAX_QUESTION_LENGTH) answers.set(id, answer);
		return answer;
	};
}

/** Pages share most of their links, and working one out means parsing several URLs. */
export function createLinkMemory({ i18n, options }: RoutingInternals): RoutingInternals['memory'] {
	// In development files and routes come and go, and a matcher may ask the app's data.
	const parameters = Object.keys(options.pathnames ?? {}).flatMap(parametersOf);
	if (DEV || parameters.some(({ matcher }) => matcher)) return undefined;

	let last: { locales: string; recall: Recall } | undefined;
	return () => {
		const locales = i18n.locale.list.join();
		if (last?.locales !== locales) last = { locales, recall: createRecall() };
		return last.recall;
	};
}
