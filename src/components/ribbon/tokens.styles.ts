import { css } from 'lit';

/** Each public `--ui-ribbon-*` property has a private alias that carries its default. Styles use only the aliases. */
export const tokens = css`
  :host([theme='light']) {
    color-scheme: light;
  }

  :host([theme='dark']) {
    color-scheme: dark;
  }

  .ribbon {
    --_brand: var(--ui-ribbon-accent, #185abd);
    /* One accent serves both schemes: it is kept dark enough for the light one and light enough for the dark. */
    --_accent: light-dark(
      oklch(from var(--_brand) min(l, 0.55) c h),
      oklch(from var(--_brand) max(l, 0.75) min(c, 0.13) h)
    );
    --_on-accent: var(--ui-ribbon-on-accent, light-dark(#fff, #111));
    --_background: var(--ui-ribbon-background, light-dark(#f3f4f6, #1b1b1c));
    --_card: var(--ui-ribbon-card-background, light-dark(#fff, #2a2a2c));
    --_popup: var(--ui-ribbon-popup-background, var(--_card));
    --_text: var(--ui-ribbon-text, light-dark(#242424, #f2f2f2));
    --_icon: var(--ui-ribbon-icon-color, currentColor);
    --_halo: var(--ui-ribbon-bitmap-halo, light-dark(transparent, rgb(255 255 255 / 70%)));
    --_muted-text: var(--ui-ribbon-muted-text, color-mix(in srgb, var(--_text) 74%, var(--_card)));
    --_disabled-text: var(--ui-ribbon-disabled-text, color-mix(in srgb, var(--_text) 40%, var(--_card)));
    --_stroke: var(--ui-ribbon-separator, color-mix(in srgb, var(--_text) 14%, transparent));
    --_stroke-strong: var(--ui-ribbon-border, color-mix(in srgb, var(--_text) 26%, transparent));
    --_popup-border: var(--_stroke);
    --_hover: var(--ui-ribbon-hover, color-mix(in srgb, var(--_text) 8%, transparent));
    --_hover-ring: none;
    --_pressed: var(--ui-ribbon-pressed, color-mix(in srgb, var(--_text) 15%, transparent));
    --_checked: var(--ui-ribbon-checked, color-mix(in srgb, var(--_accent) 16%, transparent));
    --_checked-hover: var(--ui-ribbon-checked-hover, color-mix(in srgb, var(--_accent) 26%, transparent));
    --_checked-stroke: var(--ui-ribbon-checked-border, color-mix(in srgb, var(--_accent) 70%, transparent));
    --_checked-text: currentColor;
    --_file-background: var(--ui-ribbon-application-button-background, transparent);
    --_file-text: var(--ui-ribbon-application-button-text, currentColor);
    --_context-1: var(--ui-ribbon-context-1, light-dark(#9a4a00, #ffb86b));
    --_context-2: var(--ui-ribbon-context-2, light-dark(#0b6a3a, #7ddba3));
    --_context-3: var(--ui-ribbon-context-3, light-dark(#7437b8, #cfaaff));
    --_context-4: var(--ui-ribbon-context-4, light-dark(#b0204f, #ff9fb8));
    --_context-5: var(--ui-ribbon-context-5, light-dark(#00667a, #6fd6e8));
    --_focus: var(--ui-ribbon-focus, var(--_text));
    --_card-shadow: var(--ui-ribbon-card-shadow, 0 0 2px rgb(0 0 0 / 12%), 0 1px 3px rgb(0 0 0 / 12%));
    --_popup-shadow: var(--ui-ribbon-popup-shadow, 0 6px 18px light-dark(rgb(0 0 0 / 14%), rgb(0 0 0 / 45%)));

    --_font: var(--ui-ribbon-font-family, system-ui, 'Segoe UI', sans-serif);
    --_font-size: var(--ui-ribbon-font-size, 12px);
    --_tab-font-size: var(--ui-ribbon-tab-font-size, 13px);
    --_group-font-size: var(--ui-ribbon-group-font-size, 11px);

    /* A row holds a line of text, and three of them a large image over two lines. */
    --_large-content: calc(var(--_large-image) + 2.5 * var(--_font-size) + 2px);
    --_least-row: max(24px, 1.3 * var(--_font-size) + 8px, (var(--_large-content) + 8px) / 3);
    --_row-height: var(--ui-ribbon-row-height, var(--_least-row));
    --_target: var(--_row-height);
    --_tab-height: var(--ui-ribbon-tab-height, max(32px, 1.3 * var(--_tab-font-size) + 15px));
    --_small-image: var(--ui-ribbon-small-image-size, 16px);
    --_large-image: var(--ui-ribbon-large-image-size, 32px);
    --_radius: var(--ui-ribbon-radius, 4px);
    --_card-radius: var(--ui-ribbon-card-radius, 8px);
    --_gutter: var(--ui-ribbon-gutter, 8px);
    --_group-spacing: var(--ui-ribbon-group-spacing, 6px);
    --_fade: var(--ui-ribbon-fade-duration, 100ms);

    --_fade-in: fade-in var(--_fade) ease-out;
    --_least-target: 24px;
    --_arrow-width: 14px;
    --_heading-height: 0px;
    --_body-height: calc(3 * var(--_target));
    --_caption-height: calc(var(--_group-font-size) + 6px);
    --_card-padding: 4px;
    --_card-height: calc(var(--_body-height) + var(--_caption-height) + 2 * var(--_card-padding));
    /* The height of what stands in the title bar and the tab row, in either layout. */
    --_tool-height: max(26px, var(--_least-target), 1.3 * var(--_font-size) + 8px);
    /* Around those rows. */
    --_row-gap: 2px;
  }

  .ribbon[data-spacing='medium'] {
    --_group-spacing: var(--ui-ribbon-group-spacing, 10px);
  }

  .ribbon[data-spacing='large'] {
    --_group-spacing: var(--ui-ribbon-group-spacing, 14px);
  }

  .ribbon[data-contextual] {
    --_heading-height: calc(var(--_group-font-size) + 7px);
  }

  .ribbon[data-layout='simplified'] {
    --_target: var(--ui-ribbon-simplified-height, max(32px, var(--_least-row)));
    --_arrow-width: 16px;
    --_group-spacing: var(--ui-ribbon-group-spacing, 4px);
    --_body-height: var(--_target);
    --_caption-height: 0px;
  }

  /* Media queries belong here: on each resize, Chromium revisits every shadow root whose styles have one. */
  @media (prefers-reduced-motion: reduce) {
    .ribbon {
      --_fade: 0s;
      --_fade-in: none;
    }
  }

  @media (pointer: coarse) {
    .ribbon.ribbon.ribbon {
      --_least-target: var(--ui-ribbon-touch-size, 40px);
      --_row-height: max(var(--_least-target), var(--_least-row));
      --_target: var(--_row-height);
      --_arrow-width: var(--_least-target);
      --_tab-height: max(var(--_least-target) + 2 * var(--_row-gap), 1.3 * var(--_tab-font-size) + 15px);
      --_unless-touch: none;
    }

    /* Targets for a finger bring their own spacing, and a phone has no height to spare. */
    .ribbon.ribbon.ribbon[data-layout='simplified'] {
      --_row-gap: 0px;
      --_card-padding: 2px;
    }
  }

  /* Left to the browser, forced colours would erase tinted icons and every state that is only a background. */
  @media (forced-colors: active) {
    .ribbon {
      forced-color-adjust: none;
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_background: Canvas;
      --_card: Canvas;
      --_popup: Canvas;
      --_text: CanvasText;
      --_icon: currentColor;
      --_muted-text: CanvasText;
      --_disabled-text: GrayText;
      --_stroke: CanvasText;
      --_halo: transparent;
      --_stroke-strong: CanvasText;
      --_popup-border: CanvasText;
      --_hover: transparent;
      --_hover-ring: inset 0 0 0 1px Highlight;
      --_pressed: transparent;
      --_checked: Highlight;
      --_checked-hover: Highlight;
      --_checked-stroke: Highlight;
      --_checked-text: HighlightText;
      --_focus: CanvasText;
      --_file-background: transparent;
      --_file-text: CanvasText;
      --_context-1: LinkText;
      --_context-2: LinkText;
      --_context-3: LinkText;
      --_context-4: LinkText;
      --_context-5: LinkText;
      --_card-shadow: 0 0 0 1px CanvasText;
      --_popup-shadow: none;
    }

    ::slotted(*) {
      forced-color-adjust: auto;
    }
  }
`;
