// Apart from the shared icons, so that a grid loads them only with the dialog.
export const moreIcon = 'M3.2 8h.6m3.9 0h.6m3.9 0h.6'
export const copyIcon = 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8'
export const wrapIcon = 'M5 3H2.5v10H5M11 3h2.5v10H11M6 8h4'
export const groupIcon = 'M5 3H2.5v10H5M11 3h2.5v10H11M6 6.3h4M6 9.7h4'
export const ungroupIcon = 'M7 4.5h6.5M7 8h6.5M7 11.5h6.5M4.5 6l-2 2 2 2'
export const caseIcon = 'M1.5 12l3-8 3 8M2.5 9.5h4M14 7.5V12m0-2.2a2.2 2.2 0 1 1-4.4 0 2.2 2.2 0 0 1 4.4 0'
export const accentIcon = 'M4.8 9.7h6.4a3.2 3.2 0 1 0-.9 2.4M7.5 4l2-1.8'
