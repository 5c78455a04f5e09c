import { useMemo, useState } from "react";
import { explain } from "../explain.js";
import { type Entry, isHidden, readFolder } from "./folder.js";
import type { BytePath } from "./paths.js";

interface Listing {
  readonly path: BytePath;
  readonly all: Entry[];
  readonly problem?: string;
}

export interface Folder extends Listing {
  /** Those of `all` that are neither hidden nor filtered out, and the cursor's place in them. */
  readonly entries: Entry[];
  readonly index: number;
  readonly filter: string;
  readonly showsHidden: boolean;
  readonly select: (index: number) => void;
  /** Goes to a folder, with the cursor on the entry at `selected`. */
  readonly open: (path: BytePath, selected?: BytePath) => void;
  readonly reload: () => void;
  readonly setFilter: (filter: string) => void;
  readonly toggleHidden: () => void;
}

function list(path: BytePath): Listing {
  try {
    return { path, all: readFolder(path) };
  } catch (error) {
    return { path, all: [], problem: explain(error) };
  }
}

/** The folder on show. The cursor stays on its entry when the filter or the folder changes. */
export function useFolder(start: BytePath, startEntry: BytePath | undefined): Folder {
  const [listing, setListing] = useState(() => list(start));
  const [selected, setSelected] = useState(startEntry);
  const [filter, setFilter] = useState("");
  const [showsHidden, setShowsHidden] = useState(false);
  // The entry that the user came by is listed even if it is hidden.
  const [cameBy, setCameBy] = useState(startEntry);

  const entries = useMemo(() => {
    const wanted = filter.toLowerCase();
    return listing.all.filter(
      (entry) =>
        (showsHidden || !isHidden(entry) || entry.path === cameBy) &&
        (wanted === "" || entry.label.toLowerCase().includes(wanted)),
    );
  }, [listing, filter, showsHidden, cameBy]);
  const found = entries.findIndex(({ path }) => path === selected);

  return {
    ...listing,
    entries,
    index: Math.max(0, found),
    filter,
    showsHidden,
    setFilter,
    select: (index) => setSelected(entries[Math.max(0, Math.min(index, entries.length - 1))]?.path),
    open(path, entry) {
      setListing(list(path));
      setSelected(entry);
      setCameBy(entry);
      setFilter("");
    },
    reload: () => setListing(list(listing.path)),
    toggleHidden: () => setShowsHidden(!showsHidden),
  };
}
