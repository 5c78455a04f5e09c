import { KEY_BREAK, KEY_DL, KEY_F0 } from "./key-codes.js";

// Each word is a key's name and its terminfo capability, in order of code: first the keys before
// the function keys, then those after.
const FROM_BREAK = "BREAK DOWN:kcud1 UP:kcuu1 LEFT:kcub1 RIGHT:kcuf1 HOME:khome BACKSPACE:kbs";
const FROM_DL = `DL:kdl1 IL:kil1 DC:kdch1 IC:kich1 EIC:krmir CLEAR:kclr EOS:ked EOL:kel SF:kind
  SR:kri NPAGE:knp PPAGE:kpp STAB:khts CTAB:kctab CATAB:ktbc ENTER:kent SRESET RESET PRINT:kprt
  LL:kll A1:ka1 A3:ka3 B2:kb2 C1:kc1 C3:kc3 BTAB:kcbt BEG:kbeg CANCEL:kcan CLOSE:kclo COMMAND:kcmd
  COPY:kcpy CREATE:kcrt END:kend EXIT:kext FIND:kfnd HELP:khlp MARK:kmrk MESSAGE:kmsg MOVE:kmov
  NEXT:knxt OPEN:kopn OPTIONS:kopt PREVIOUS:kprv REDO:krdo REFERENCE:kref REFRESH:krfr
  REPLACE:krpl RESTART:krst RESUME:kres SAVE:ksav SBEG:kBEG SCANCEL:kCAN SCOMMAND:kCMD SCOPY:kCPY
  SCREATE:kCRT SDC:kDC SDL:kDL SELECT:kslt SEND:kEND SEOL:kEOL SEXIT:kEXT SFIND:kFND SHELP:kHLP
  SHOME:kHOM SIC:kIC SLEFT:kLFT SMESSAGE:kMSG SMOVE:kMOV SNEXT:kNXT SOPTIONS:kOPT SPREVIOUS:kPRV
  SPRINT:kPRT SREDO:kRDO SREPLACE:kRPL SRIGHT:kRIT SRSUME:kRES SSAVE:kSAV SSUSPEND:kSPD SUNDO:kUND
  SUSPEND:kspd UNDO:kund MOUSE:kmous RESIZE`;

export interface StandardKey {
  /** The name of its constant, less "KEY_". */
  readonly name: string;
  readonly capability: string | undefined;
}

let keys: Map<number, StandardKey> | undefined;

/** The standard keys, by code. */
export function standardKeys(): ReadonlyMap<number, StandardKey> {
  if (keys !== undefined) return keys;
  const functionKeys = Array.from({ length: KEY_DL - KEY_F0 }, (_, n) => `F(${n}):kf${n}`);
  const words = [FROM_BREAK, ...functionKeys, FROM_DL].join(" ").split(/\s+/);
  keys = new Map(
    words.map((word, index) => {
      const [name, capability] = word.split(":");
      return [KEY_BREAK + index, { name, capability }];
    }),
  );
  return keys;
}
