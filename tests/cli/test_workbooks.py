"""Tasks in workbooks that another program has written."""
import datetime

import openpyxl

from program import ProgramTest


class Workbooks(ProgramTest):
    def book(self, rows, formats=None):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cell, code in (formats or {}).items():
            book.active[cell].number_format = code
        book.save(self.folder / "task.xlsx")
        return "task.xlsx"

    def test_a_column_of_dates_is_left_out_and_other_formats_are_numbers(self):
        day = datetime.date(2024, 3, 1)
        rows = [["x", "y", "angle", "measured"], [0, 0, 0, day], [40, 22, 25, day], [60, 55, 60, day]]
        formats = {"A3": '0.0 "mm"', "B3": "[Red]0.00\\ \\m", "C3": "0.00E+00", "A4": 'General" days"'}
        answer = self.answer("synth", self.book(rows, formats))
        linkage = answer["linkages"][0]
        traced = [stance[linkage["mechanism"]["trace"][0]] for stance in linkage["stances"]]
        self.assertEqual([[round(value, 6) for value in place] for place in traced], [[0, 0], [40, 22], [60, 55]])

    def test_a_number_that_became_a_date_is_refused(self):
        rows = [["x", "y"], [0, 0], [datetime.date(2024, 5, 1), 22], [60, 55]]
        self.assertRegex(self.refusal("synth", self.book(rows)), "cell A3.*2024-05-01")

    def test_a_ratio_that_became_a_time_is_still_that_ratio(self):
        typed = self.answer("synth", self.book([["swing", "ratio"], [60, datetime.time(5, 4)]]))
        plain = self.answer("synth", "-", text="swing,ratio\n60,1.25\n")
        self.assertEqual(typed["linkages"][0]["mechanism"], plain["linkages"][0]["mechanism"])
