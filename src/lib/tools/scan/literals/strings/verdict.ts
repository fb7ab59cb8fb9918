import { isProse, isToken } from '../message/words.js';
import { REASONS } from '../reasons.js';
import { isTextName } from '../text-names.js';
import type { Flow } from './flow.js';

export interface Clues {
	/** The name of the attribute, property or variable that the string is written as. */
	name?: string;
	/** Whether it is written in an attribute's value, as text. */
	isInMarkup?: boolean;
}

/** Nothing for a string that is no text for people. Otherwise, what stands in its way, if anything. */
export function judge(flow: Flow, text: string, clues: Clues): { obstacle?: string } | undefined {
	if (flow.isOurs) return;
	const isNamed = isTextName(clues.name ?? '');
	const looksLikeValue = isToken(text);
	const isLost = flow.isPassed || flow.isPassedAsData || flow.isPassedAsText;

	const seemsSaid = flow.seemsSaid && isProse(text);
	if (!flow.isShown && !flow.isSaid && !flow.seemsShown && !seemsSaid) {
		const words = flow.isHtml ? text.replace(/<[^<>]*>/g, ' ') : text;
		if (flow.isCompared || !(isProse(words) || (isNamed && !looksLikeValue))) return;
		if (flow.isHtml) return { obstacle: REASONS.html };
		if (isLost) return { obstacle: REASONS.unseen };
		// A prop that its component does not read yet is text all the same.
		return clues.isInMarkup && isNamed ? {} : undefined;
	}

	const doubt = (obstacle: string): { obstacle: string } | undefined =>
		looksLikeValue && !isNamed ? undefined : { obstacle };
	if (flow.isCompared) return doubt(REASONS.compared);
	if (flow.isHtml) return doubt(REASONS.html);
	if (flow.isShownInLegacy) return doubt(REASONS.shownInLegacy);
	if (isTyped(flow, text)) return doubt(REASONS.typed);
	if ((flow.isPassed || flow.isPassedAsData) && !isNamed) return doubt(REASONS.passed);
	if (!looksLikeValue) return {};

	// Many libraries have a `text` prop that takes a size or a class.
	const isGuess = !flow.isShown && !flow.isSaid;
	if (isGuess && (clues.name === 'text' || /[-:]\S*[-:\d]/.test(text))) return;
	return flow.isIndirect && !isNamed ? { obstacle: REASONS.token } : {};
}

/** Whether a literal type spells the text, so that no other string would pass the type check. */
const isTyped = ({ sources }: Flow, text: string): boolean =>
	[...sources].some((source) => source.literalTypes.has(text));
