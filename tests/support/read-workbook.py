"""Prints what openpyxl finds in the workbook on standard input, as JSON."""
import io
import json
import sys

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape


def value_of(cell):
    if cell.value is None:
        return None
    if cell.is_date:
        return {"date": cell.value.isoformat()}
    if cell.data_type == "f":
        return {"formula": cell.value}
    return unescape(cell.value) if isinstance(cell.value, str) else cell.value


def describe(sheet):
    rows = list(sheet.iter_rows())
    outline = [sheet.row_dimensions[row[0].row] for row in rows]
    return {
        "name": sheet.title,
        "values": [[value_of(cell) for cell in row] for row in rows],
        "levels": [row.outlineLevel for row in outline],
        "hidden": [index for index, row in enumerate(outline) if row.hidden],
        "widths": [column.width for column in sheet.column_dimensions.values()],
        "merged": sorted(str(cells) for cells in sheet.merged_cells.ranges),
        "frozenAt": sheet.freeze_panes,
        "filtered": sheet.auto_filter.ref,
        "isRtl": sheet.sheet_view.rightToLeft,
    }


print(json.dumps([describe(sheet) for sheet in load_workbook(io.BytesIO(sys.stdin.buffer.read()))]))
