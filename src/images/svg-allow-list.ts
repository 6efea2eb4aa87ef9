// What an SVG icon may hold to be drawn as part of the page. Nothing here can run a script, fetch or hold a style sheet.

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const ELEMENTS = words(
  'g path circle ellipse rect line polyline polygon defs clipPath linearGradient radialGradient stop',
);

/** They draw nothing. A title would show as the browser's tooltip. */
export const IDLE_ELEMENTS = words('title desc metadata');

/** These may also stand in a `style` attribute. */
export const PRESENTATION = words(
  'color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin ' +
    'stroke-miterlimit stroke-dasharray stroke-dashoffset stop-color stop-opacity opacity display clip-path ' +
    'clip-rule paint-order shape-rendering',
);

export const GEOMETRY = words(
  'd points x y x1 y1 x2 y2 cx cy r rx ry fx fy fr width height pathLength transform offset ' +
    'gradientUnits gradientTransform spreadMethod clipPathUnits',
);

/** Those of the outermost element, beside presentation. */
export const VIEWPORT = words('viewBox preserveAspectRatio');

/** They change nothing in a picture that has no style sheet and no text. */
export const IDLE_ATTRIBUTE =
  /^(?:xmlns|class|role|focusable|version|baseProfile|enable-background|overflow|(?:aria|data|font)-.*)$/;

/** The functions that a value may call. Others, such as `var()`, could read the page. */
export const FUNCTIONS =
  /\b(?:matrix|translate|scale|rotate|skew[XY]|rgba?|hsla?|(?:ok)?l(?:ab|ch)|color)\s*\(/g;
