import type { ThemeConfig } from 'antd'

const MUTED = '#596175'

/** antd's own greys and reds are too pale for WCAG AA, so the text colours are all set here. */
export function themeFor(brand: string): ThemeConfig {
  return {
    token: {
      colorPrimary: brand,
      colorPrimaryHover: brand,
      colorLink: brand,
      colorLinkHover: brand,
      colorInfo: brand,
      colorError: '#c0262d',
      colorSuccess: '#17733f',
      colorWarning: '#a15c00',
      colorSuccessBg: '#e8f6ed',
      colorSuccessBorder: '#bfe3cc',
      colorWarningBg: '#fff5e0',
      colorWarningBorder: '#f2dcae',
      colorText: '#1b2033',
      colorTextSecondary: MUTED,
      colorTextTertiary: MUTED,
      colorTextDescription: MUTED,
      colorTextPlaceholder: '#687085',
      colorBorder: '#c3c8d6',
      colorBorderSecondary: '#e6e8f0',
      colorBgLayout: '#f5f6fa',
      fontFamily: "'Inter Variable', system-ui, sans-serif",
      borderRadius: 8,
      controlHeight: 38,
      motion: !matchMedia('(prefers-reduced-motion: reduce)').matches,
    },
    components: {
      Alert: { withDescriptionPadding: '12px 16px', withDescriptionIconSize: 18 },
      Button: {
        fontWeight: 500,
        primaryShadow: 'none',
        defaultShadow: 'none',
        dangerShadow: 'none',
      },
      Card: { headerFontSize: 15 },
      Form: { itemMarginBottom: 16, verticalLabelPadding: '0 0 4px' },
      Table: {
        headerBg: '#fafbfd',
        headerColor: MUTED,
        headerSplitColor: 'transparent',
        bodySortBg: 'transparent',
        headerSortActiveBg: '#fafbfd',
        cellPaddingBlock: 12,
      },
    },
  }
}
