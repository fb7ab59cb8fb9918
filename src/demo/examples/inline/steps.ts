import { msg } from 'runeglot/compiled';

export const steps = [msg`Ordered`, msg`On its way`, msg`Delivered`];
