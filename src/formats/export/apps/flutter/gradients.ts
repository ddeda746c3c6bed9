import { round } from '../../../../color/math.ts';
import type { Theme } from '../../../../theme/types.ts';
import { argbLiteral, call, spaced, type Lines } from '../../writing/text.ts';
import { namespace } from './dart.ts';

/** Flutter's own `GradientRotation` keeps the box's width as the length, which cuts off the ends. */
const DIRECTION = `/// Turns a gradient as CSS does, so that its end colours reach the corners of any box.
class _Direction extends GradientTransform {
  const _Direction(this.dx, this.dy);

  final double dx;
  final double dy;

  @override
  Matrix4? transform(Rect bounds, {TextDirection? textDirection}) {
    if (bounds.isEmpty) return null;
    final scale = dx.abs() + dy.abs() * bounds.height / bounds.width;
    final center = bounds.center;
    final x = center.dx - dx * scale * center.dx + dy * center.dy;
    final y = center.dy - dy * scale * center.dx - dx * center.dy;
    return Matrix4(dx * scale, dy * scale, 0, 0, -dy, dx, 0, 0, 0, 0, 1, 0, x, y, 0, 1);
  }
}`;

export function gradients(theme: Theme): Lines {
  const constants = theme.gradients.map(({ id, angle, stops }) => {
    // CSS measures clockwise from the top, and y grows downwards.
    const radians = (angle * Math.PI) / 180;
    const direction = [Math.sin(radians), -Math.cos(radians)].map((part) => round(part, 5));
    return call(
      `static const ${id} = LinearGradient(`,
      [
        call(
          'colors: [',
          stops.map((stop) => `${argbLiteral(stop)},`),
          '],',
        ),
        `stops: [${stops.map(({ position }) => round(position / 100, 4)).join(', ')}],`,
        `transform: _Direction(${direction.join(', ')}),`,
      ],
      ');',
    );
  });
  return constants.length > 0 && spaced([namespace('AppGradients', constants), DIRECTION]);
}
