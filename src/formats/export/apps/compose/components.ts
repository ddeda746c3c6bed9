// Compose has no theme for one kind of component, so the export wraps those that need one.
import type { Theme } from '../../../../theme/types.ts';
import type { Lines } from '../../writing/text.ts';
import { kotlinBlock, kotlinCall } from './kotlin.ts';

const MODIFIER = 'modifier: Modifier = Modifier';
const COLUMN = 'content: @Composable ColumnScope.() -> Unit';
const BUTTON = [
  'onClick: () -> Unit',
  MODIFIER,
  'enabled: Boolean = true',
  'content: @Composable RowScope.() -> Unit',
];

/** `App` and the stock component's name, with these parameters passed on and those arguments added. */
function wrapper(stock: string, parameters: string[], added: Lines, provided?: string): Lines {
  const passed = parameters.map((parameter) => parameter.replace(/^(\w+).*/, '$1 = $1,'));
  const body = kotlinCall(`${stock}(`, [passed, added]);
  return [
    '@Composable',
    kotlinCall(
      `fun App${stock}(`,
      parameters.map((parameter) => `${parameter},`),
    ).slice(0, -1),
    kotlinBlock(')', provided ? kotlinBlock(`CompositionLocalProvider(${provided})`, body) : body),
  ];
}

const READABLE_ACCENTS = `/** Inside it, text fields and tabs paint primary and error so that they can be read. */
@Composable
fun ReadableAccents(content: @Composable () -> Unit) {
    val stock = LocalStockColors.current
    val colors = MaterialTheme.colorScheme.copy(primary = stock.accentText, error = stock.errorText)
    MaterialTheme(colorScheme = colors, content = content)
}`;

const border = (color: string) => `border = BorderStroke(AppBorderWidth, ${color}),`;

export function components({ settings }: Theme): Lines[] {
  const shape = (component: string) => `shape = AppComponentShapes.${component},`;
  const plain = (kind: string) => [
    shape('button'),
    `colors = ButtonDefaults.${kind}ButtonColors(contentColor = LocalStockColors.current.buttonText),`,
  ];
  const fill =
    'containerColor = AppComponentColors.buttonColor, contentColor = AppComponentColors.buttonOnColor';
  const ripple =
    'LocalRippleConfiguration provides RippleConfiguration(LocalStockColors.current.buttonVeil)';
  return [
    READABLE_ACCENTS,
    [
      '@OptIn(ExperimentalMaterial3Api::class)',
      wrapper(
        'Button',
        BUTTON,
        [shape('button'), `colors = ButtonDefaults.buttonColors(${fill}),`],
        ripple,
      ),
    ],
    wrapper('OutlinedButton', BUTTON, [
      plain('outlined'),
      border('MaterialTheme.colorScheme.outline'),
    ]),
    wrapper('TextButton', BUTTON, plain('text')),
    wrapper(
      'RadioButton',
      ['selected: Boolean', 'onClick: (() -> Unit)?', MODIFIER, 'enabled: Boolean = true'],
      'colors = RadioButtonDefaults.colors(selectedColor = LocalStockColors.current.controlMark),',
    ),
    wrapper(
      'Card',
      [MODIFIER, COLUMN],
      [
        shape('card'),
        'colors = CardDefaults.cardColors(containerColor = AppComponentColors.cardColor),',
        'elevation = CardDefaults.cardElevation(defaultElevation = AppElevations.card),',
        settings.cards === 'outlined' && border('AppComponentColors.cardBorder'),
      ],
    ),
    wrapper(
      'DropdownMenu',
      ['expanded: Boolean', 'onDismissRequest: () -> Unit', MODIFIER, COLUMN],
      [shape('menu'), 'shadowElevation = AppElevations.level2,'],
    ),
  ];
}
