/** The promised 1,000 levels, with room for what wraps them and for the steps that it takes to notice a cycle. */
export const MAX_DEPTH = 1024;

export const MAX_ITEMS = 1_000_000;
