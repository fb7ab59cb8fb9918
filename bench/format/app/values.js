// The values of arguments. Every library gets the same sequence.
const NAMES = ['Ada', 'Grace', 'Linus', 'Margaret', 'Alan', 'Radia', 'Katherine'];
const PLACES = ['Lagos', 'Lima', 'Reykjavík', 'Osaka', 'Perth'];
const GENDERS = ['female', 'male', 'unknown'];
const DATES = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2025, 0, day + 1, 12)));

let turn = 0;
export const restart = () => (turn = 0);

const bold = (content) => `<b>${content}</b>`;

export const name = () => NAMES[turn++ % NAMES.length];
export const place = () => PLACES[turn++ % PLACES.length];
export const gender = () => GENDERS[turn++ % GENDERS.length];
export const count = () => ((turn++ % 1000) * 143) % 1000;
export const newCount = () => 100_000 + turn++;
export const amount = () => 1000.25 + turn++;
export const when = () => DATES[turn++ % DATES.length];
export const b = () => bold;
