// The functions and mixins that end the file.

export const HELPERS = `@function role($name, $scheme: "light") {
  @if not map.has-key($schemes, $scheme, $name) {
    @error "The theme has no role #{$name} in the scheme #{$scheme}.";
  }
  @return map.get($schemes, $scheme, $name);
}

@function shadow($level, $mode: "light") {
  @if not map.has-key($shadows, $mode, $level) {
    @error "The theme has no shadow #{$level} in the mode #{$mode}.";
  }
  @return map.get($shadows, $mode, $level);
}

@mixin variables($scheme: "light") {
  @if not map.has-key($schemes, $scheme) {
    @error "The theme has no scheme #{$scheme}.";
  }
  @each $name, $color in map.get($schemes, $scheme) {
    --#{$prefix}-sys-color-#{$name}: #{$color};
  }
  @media (color-gamut: p3) {
    @each $name, $color in map.get($p3-schemes, $scheme) or () {
      --#{$prefix}-sys-color-#{$name}: #{$color};
    }
  }
}

@mixin text($style) {
  @each $property, $value in map.get($type-scale, $style) {
    #{$property}: $value;
  }
}`;

export const STEP_HELPER = `@function step($color, $step, $mode: "light") {
  @if not map.has-key($steps, $mode, $color, "#{$step}") {
    @error "The theme has no step #{$step} of #{$color} in the mode #{$mode}.";
  }
  @return map.get($steps, $mode, $color, "#{$step}");
}`;
