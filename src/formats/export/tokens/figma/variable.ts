/** The pickers that offer a variable. Figma's files say `STROKE` where its API says `STROKE_COLOR`. */
export type Scope =
  | 'ALL_SCOPES'
  | 'FRAME_FILL'
  | 'SHAPE_FILL'
  | 'TEXT_FILL'
  | 'STROKE'
  | 'EFFECT_COLOR'
  | 'EFFECT_FLOAT'
  | 'CORNER_RADIUS'
  | 'STROKE_FLOAT'
  | 'GAP'
  | 'WIDTH_HEIGHT'
  | 'OPACITY'
  | 'FONT_FAMILY'
  | 'FONT_SIZE'
  | 'LINE_HEIGHT'
  | 'LETTER_SPACING';

/** What Dev Mode shows for a variable: its name in the CSS, Android and Xcode exports. */
export interface CodeSyntax {
  WEB: string;
  ANDROID?: string;
  iOS?: string;
}

export const variable = (token: object, scopes: Scope[], codeSyntax?: CodeSyntax) => ({
  ...token,
  $extensions: { 'com.figma.scopes': scopes, 'com.figma.codeSyntax': codeSyntax },
});

export const inCss = (name: string): CodeSyntax => ({ WEB: `var(${name})` });
