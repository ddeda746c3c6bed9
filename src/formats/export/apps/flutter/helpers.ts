/** The private functions of `AppTheme`, for values that depend on a component's state. */
export const HELPERS = `static RoundedRectangleBorder _rounded(double radius) =>
    RoundedRectangleBorder(borderRadius: BorderRadius.circular(radius));

/// Null leaves every other state to the component's own default.
static WidgetStateProperty<T?> _whenSelected<T>(T value) =>
    WidgetStateProperty.resolveWith(
      (states) =>
          states.contains(WidgetState.selected) &&
              !states.contains(WidgetState.disabled)
          ? value
          : null,
    );

static WidgetStateProperty<Color?> _veil(Color color) =>
    WidgetStateProperty.fromMap({
      WidgetState.pressed: color.withValues(alpha: AppStateOpacities.pressed),
      WidgetState.hovered: color.withValues(alpha: AppStateOpacities.hover),
      WidgetState.focused: color.withValues(alpha: AppStateOpacities.focus),
    });

/// The colour of a field's label and border, or null for a field at rest.
static Color? _fieldColor(Set<WidgetState> states, ColorScheme colors, _StockColors stock) {
  if (states.contains(WidgetState.disabled)) return colors.onSurface.withValues(alpha: 0.38);
  if (states.contains(WidgetState.error)) return stock.errorText;
  if (states.contains(WidgetState.focused)) return stock.accentText;
  return null;
}

static TextStyle _fieldLabel(ColorScheme colors, _StockColors stock) =>
    WidgetStateTextStyle.resolveWith(
      (states) => TextStyle(color: _fieldColor(states, colors, stock) ?? colors.onSurfaceVariant),
    );

static InputBorder _fieldBorder(ColorScheme colors, _StockColors stock) =>
    WidgetStateInputBorder.resolveWith((states) {
      final atRest = states.contains(WidgetState.hovered) ? colors.onSurface : colors.outline;
      return OutlineInputBorder(
        borderRadius: BorderRadius.circular(AppRadii.field),
        borderSide: BorderSide(
          color: _fieldColor(states, colors, stock) ?? atRest,
          width: AppBorders.width + (states.contains(WidgetState.focused) ? 1 : 0),
        ),
      );
    });`.split('\n');
