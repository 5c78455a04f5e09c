/** The major version of the ncurses whose behaviour this library follows. */
export const NCURSES_VERSION_MAJOR = 6;
/** The minor version of that ncurses. */
export const NCURSES_VERSION_MINOR = 4;
/** The date of that ncurses's last patch. */
export const NCURSES_VERSION_PATCH = 20221231;
/** The version of that ncurses: "6.4". */
export const NCURSES_VERSION = `${NCURSES_VERSION_MAJOR}.${NCURSES_VERSION_MINOR}`;
