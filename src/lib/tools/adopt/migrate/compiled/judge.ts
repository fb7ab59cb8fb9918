import type { CatalogTexts } from '../move/catalog-texts.js';
import { argumentsOf } from '../move/icu-text.js';
import { NOT_SPELLED, unusualOptions, type Judge } from '../native/call.js';
import { findingsOn } from '../native/message-call.js';

/** The stores and `t` read the same catalogs, and differ only in what the stores add for svelte-i18n's sake. */
export const judgeBy =
	(texts: CatalogTexts, readsTags: boolean): Judge =>
	(call, { key, hasValues, hasLocale }) => {
		const { source, node, messages } = call;
		const findings = findingsOn(call, key);
		if (!findings) return NOT_SPELLED;
		if (hasLocale) return unusualOptions('`t` takes only a locale that the app has');

		const keys = findings.uses.flatMap(({ use }) =>
			use.kind === 'prefix' ? messages.keysFrom(use.key) : use.key
		);
		const isSpelled =
			findings.unreadable.length === 0 && findings.uses.every(({ use }) => use.kind !== 'prefix');
		const isLoopedOver = /^(EachBlock|ForOfStatement|SpreadElement|MemberExpression)$/.test(
			source.parentsOf(node)[0].type
		);
		if (keys.some((each) => messages.isGroup(each)) || (!isSpelled && isLoopedOver))
			return unusualOptions('it may give a list');

		const all = keys.flatMap((each) => texts.of(each).map(({ text }) => text));
		if (!hasValues && all.some((text) => argumentsOf(text).size > 0))
			return unusualOptions('without values it shows the arguments as they are written');
		if (hasValues && readsTags && (!isSpelled || all.some((text) => text.includes('<'))))
			return unusualOptions("it gives a tag's function a list");
	};
