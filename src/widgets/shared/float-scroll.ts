import { createContext, type RefObject } from "react";
import type { ScrollHandle } from "../../reconciler/index.js";

/** How the content of the dialog or popup around a widget is scrolled, if it is. */
export const FloatScroll = createContext<RefObject<ScrollHandle | null> | null>(null);
