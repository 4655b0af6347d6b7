export const pivotAreaMessages = {
  pivotAreas: 'Arrangement of the pivot table',
  pivotAreaFields: 'Fields',
  pivotAreaRows: 'Rows',
  pivotAreaColumns: 'Columns',
  pivotAreaValues: 'Values',
  pivotAreaSearch: 'Search fields',
  pivotAreaNoFields: 'No fields match',
  pivotAreaEmpty: 'Drag a field here',
  pivotAreaFiltered: '{label}, filtered',
}
