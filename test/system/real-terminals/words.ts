/** Terminals disagree on how wide most of these are. */
export const WORDS = [
  "हिन्दी",
  "राष्ट्रीय",
  "স্বাস্থ্য",
  "ஸ்ரீலங்கா",
  "సంస్కృతం",
  "മലയാളം",
  "น้ำแข็ง",
  "ភាសាខ្មែរ",
  "မြန်မာ",
  "Tiếng-Việt".normalize("NFD"),
  "한글".normalize("NFD"),
  "ｶﾞｷﾞ日本語",
  "①②③αβγЖя",
];

/** A terminal that draws these part by part has room for the first part only. */
const EMOJI = ["👨‍👩‍👧", "👍🏽", "🇬🇧", "❤️", "1️⃣", "🫠"];

export const SAMPLES = [...WORDS, ...EMOJI];

/** The mark after a sample is judged by its far end, as a glyph may lean over its start. */
export const MARK_COLUMNS = 5;
