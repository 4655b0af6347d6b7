export const groupIcon = 'M2.5 3.5h11M6.5 8h7M6.5 12.5h7M3.5 6v6.5M3.5 8h1M3.5 12.5h1'
export const ungroupIcon = 'M2.5 3.5h11M2.5 8h11M2.5 12.5h11'
export const expandIcon = 'M5 6l3-3 3 3M5 10l3 3 3-3'
export const collapseIcon = 'M5 3l3 3 3-3M5 13l3-3 3 3'
