export { checkMessage, type CheckMessageOptions } from './check-message.js';
export type { MessageFinding, MessageFindingCode } from './finding.js';
export {
	inspectMessage,
	type ArgumentKind,
	type MessageArgument,
	type MessageShape
} from './inspect.js';
export { pluralForms, type PluralForm } from './plural-forms.js';
