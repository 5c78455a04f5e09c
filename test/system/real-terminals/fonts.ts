/** One font for each character. Given a choice, st takes the font that it happened to load first. */
const CHOICE = `<selectfont>
  <rejectfont><glob>*.*</glob></rejectfont>
  <acceptfont>
    <glob>*/DejaVuSansMono.ttf</glob><glob>*/DejaVuSansMono-Bold.ttf</glob>
    <glob>*/wqy-microhei*</glob><glob>*/NotoColorEmoji*</glob><glob>*/Lohit-Devanagari*</glob>
  </acceptfont>
</selectfont>`;

/** Italics are squat. A slanted letter would lean far into its neighbour. */
const ITALICS = `<match target="font">
  <test target="pattern" name="slant" compare="not_eq"><const>roman</const></test>
  <edit name="slant"><const>oblique</const></edit>
  <edit name="matrix"><times><name>matrix</name>
    <matrix><double>1</double><double>0</double><double>0</double><double>0.7</double></matrix>
  </times></edit>
</match>`;

/** Settings for fontconfig, with which the same cells always make the same pixels. */
export const FONTS = `<fontconfig>${CHOICE}${ITALICS}</fontconfig>`;
