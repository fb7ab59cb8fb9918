// The sizes of the generated apps, and their messages.
import { LOCALES } from '../catalog/locales.js';
import { createSection, mixed } from '../catalog/messages.js';

const range = (length) => Array.from({ length }, (_, index) => index);

/** `layout`, `widget` and `page` count the messages of the layout, a shared component and the first page. */
export const LARGE = {
	locales: 30,
	messages: 3000,
	routes: 40,
	links: 8,
	layout: 60,
	widgets: 10,
	widget: 18,
	widgetsAPage: 3,
	page: 69
};

export const SMALL = {
	locales: 2,
	messages: 100,
	routes: 5,
	links: 5,
	layout: 15,
	widgets: 2,
	widget: 5,
	widgetsAPage: 2,
	page: 15,
	// Sections this short, each mixed by itself, could leave a rare kind of message out altogether.
	kindAt: mixed
};

export const messagesOnPage = ({ layout, widgetsAPage, widget, page }) =>
	layout + widgetsAPage * widget + page;

export const pathOf = (route) => (route ? `/page${route}` : '/');

/** The numbers of the shared components that a route shows. */
export const widgetsOf = ({ widgets, widgetsAPage }, route) =>
	range(widgetsAPage).map((n) => (route + n * 3) % widgets);

/** The messages of an app. Its size changes only those of the routes after the first. */
export function createSite(shape) {
	let count = 0;
	const section = (name, size) => {
		const before = count;
		count += size;
		return createSection(name, size, shape.kindAt && ((index) => shape.kindAt(before + index)));
	};
	const layout = section('layout', shape.layout);
	const widgets = range(shape.widgets).map((n) => section(`widget${n}`, shape.widget));
	const rest = shape.messages - count - shape.page;
	const others = shape.routes - 1;
	const sizes = [shape.page, ...range(others).map((n) => Math.floor((rest + n) / others))];
	const pages = sizes.map((size, n) => section(`page${n}`, size));
	const messages = [layout, ...widgets, ...pages].flat();
	return { shape, layout, widgets, pages, messages, locales: LOCALES.slice(0, shape.locales) };
}
