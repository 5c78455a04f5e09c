/** One font for each character. Given a choice, st takes the font that it happened to load first. */
const CHOICE = `<selectfont>
  <rejectfont><glob>*.*</glob></rejectfont>
  <acceptfont>
    <glob>*/DejaVuSansMono.ttf</glob><glob>*/DejaVuSansMono-Bold.ttf</glob>
    <glob>*/wqy-microhei*</glob><glob>*/NotoColorEmoji*</glob><glob>*/Lohit-Devanagari*</glob>
  </acceptfont>
</selectfont>`;

const scaled = (across: number, down: number) => `<edit name="matrix"><times><name>matrix</name>
  <matrix>${[across, 0, 0, down].map((factor) => `<double>${factor}</double>`).join("")}</matrix>
</times></edit>`;

/** Italics are squat. A slanted letter would lean far into its neighbour. */
const ITALICS = `<match target="font">
  <test target="pattern" name="slant" compare="not_eq"><const>roman</const></test>
  <edit name="slant"><const>oblique</const></edit>
  ${scaled(1, 0.7)}
</match>`;

/** Emoji are thin. Half of a flag gets one cell, and would hang over the next. */
const EMOJI = `<match target="font">
  <test name="family"><string>Noto Color Emoji</string></test>
  ${scaled(0.45, 1)}
</match>`;

/** Settings for fontconfig, with which the same cells always make the same pixels. */
export const FONTS = `<fontconfig>${CHOICE}${ITALICS}${EMOJI}</fontconfig>`;
