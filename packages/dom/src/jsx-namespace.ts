export declare namespace JSX { type Element = HTMLElement; type ElementType = unknown }
