import Component from './T.svelte';
import type { UnboundTComponent } from './types.js';

/** Renders a message with snippets: `<T {i18n} key="profile" values={{ name }}>…</T>`. */
export const T = Component as unknown as UnboundTComponent;
