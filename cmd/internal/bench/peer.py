"""The peer of the benchmark: annotates a workbook with openpyxl, and checks nothing."""
import sys

from openpyxl import load_workbook
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

FAILING_COLUMN = 16

book = load_workbook(sys.argv[1])
sheet = book.worksheets[0]
rows, columns = sheet.max_row, sheet.max_column
red = PatternFill("solid", fgColor="FF9B9A")
summary, findings = book.create_sheet("Summary"), book.create_sheet("Findings")
message = "Acceleration torque 238 Nm exceeds the permitted 200 Nm (119 %)."

for row in range(1, rows + 1):
    fails = row > 1 and row % 10 == 1
    results = ["fail" if fails else "pass", 0.71, 0.75, 0.52, 0.31, 30000, message if fails else None, "ATEX, swing"]
    for offset, value in enumerate(results, 1):
        sheet.cell(row, columns + offset, value)
    if fails:
        cell = sheet.cell(row, FAILING_COLUMN)
        cell.fill, cell.comment = red, Comment(message, "peer")
        findings.append([cell.coordinate, message])
summary.append(["axes", rows - 1])
book.save(sys.argv[2])
