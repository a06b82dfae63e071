"""Each export, read back by another program."""
import csv
import io
import math
import os
import resource
import stat
import subprocess
from xml.etree import ElementTree

import ezdxf
import openpyxl

from program import FIVE_POINTS, SAVED_PROJECT, SYSTEMS, ProgramTest

SVG = "{http://www.w3.org/2000/svg}"


def distance_to_path(point, path):
    def to_segment(start, end):
        share = ((point - start) / (end - start)).real if end != start else 0
        return abs(start + min(1, max(0, share)) * (end - start) - point)

    return min(map(to_segment, path, path[1:] + path[:1]))


class Tables(ProgramTest):
    def rows(self, *words, **options):
        return list(csv.DictReader(io.StringIO(self.cli(*words, "--format", "csv", **options).stdout)))

    def test_csv_holds_the_same_roots_as_json(self):
        roots = self.answer("solve", SYSTEMS / "two-cubics.inp")["solutions"]
        rows = self.rows("solve", SYSTEMS / "two-cubics.inp")
        self.assertEqual([[[row["x_re"], row["x_im"]], [row["y_re"], row["y_im"]]] for row in rows], [root["values"] for root in roots])

    def test_a_workbook_holds_numbers_as_numbers_and_long_ones_as_text(self):
        linkages = self.answer("synth", FIVE_POINTS)["linkages"]
        self.cli("synth", FIVE_POINTS, "-o", "book.XLSX")
        book = openpyxl.load_workbook(io.BytesIO((self.folder / "book.XLSX").read_bytes()))
        self.assertEqual(book.sheetnames, ["Linkages", "Positions", "Solutions", "Task", "Summary"])
        header, *rows = book["Linkages"].values
        self.assertEqual((len(rows), book["Solutions"].max_row), (18, 37))
        for row, linkage in zip(rows, linkages):
            self.assertTrue(math.isclose(row[header.index("coupler")], linkage["lengths"]["coupler"], rel_tol=1e-15))

        self.cli("solve", "-", "--digits", "20", "-o", "roots.xlsx", text="x^2 = 2")
        self.assertEqual(openpyxl.load_workbook(self.folder / "roots.xlsx")["Roots"]["B3"].value, "1.4142135623730950488")

    def test_the_motion_keeps_the_links_rigid_and_the_curve_meets_the_task(self):
        linkage = self.answer("synth", SAVED_PROJECT)["linkages"][0]
        for row in self.rows("synth", SAVED_PROJECT, "--table", "motion"):
            a, b = (complex(float(row[f"{joint}x (mm)"]), float(row[f"{joint}y (mm)"])) for joint in "AB")
            self.assertAlmostEqual(abs(b - a), linkage["lengths"]["coupler"])
        curve = [complex(float(row["x (mm)"]), float(row["y (mm)"])) for row in self.rows("synth", SAVED_PROJECT, "--table", "curve")]
        self.assertLess(distance_to_path(10 + 90j, curve), 0.05)

    def test_latex_has_a_cell_for_each_column(self):
        self.cli("solve", "-", "-o", "roots.tex", text="x_1^2 = 2")
        rows = [line for line in (self.folder / "roots.tex").read_text().splitlines() if line.endswith("\\\\")]
        self.assertEqual([row.count("&") for row in rows], [6, 6, 6])
        self.assertIn("x\\_1", rows[1])


class Drawings(ProgramTest):
    def test_dxf_is_to_scale_on_layers_and_passes_an_audit(self):
        linkage = self.answer("synth", FIVE_POINTS)["linkages"][1]
        self.cli("synth", FIVE_POINTS, "--linkage", "2", "--unit", "inches", "-o", "linkage.dxf")
        drawing = ezdxf.readfile(self.folder / "linkage.dxf")
        audit = drawing.audit()
        self.assertEqual([entry.message for entry in audit.errors + audit.fixes], [])
        self.assertEqual(drawing.units, ezdxf.units.IN)
        self.assertEqual(drawing.layers.get("CURVE_OTHER_CIRCUIT").dxf.linetype, "DASHED")
        links = drawing.modelspace().query('LINE[layer=="LINKS"]')
        for line, name in zip(links, ["input", "output"], strict=True):
            self.assertAlmostEqual((line.dxf.end - line.dxf.start).magnitude, linkage["lengths"][name], 12)
        curves = [[complex(*vertex[:2]) for vertex in curve.get_points()]
                  for curve in drawing.modelspace().query('LWPOLYLINE[layer ? "CURVE.*"]')]
        for position in linkage["positions"]:
            self.assertLess(min(distance_to_path(complex(*position["point"]), curve) for curve in curves), 1e-3)

    def test_svg_is_well_formed_and_at_full_size(self):
        self.cli("synth", FIVE_POINTS, "--unit", "cm", "-o", "linkage.svg")
        subprocess.run(["xmllint", "--noout", self.folder / "linkage.svg"], check=True)
        root = ElementTree.parse(self.folder / "linkage.svg").getroot()
        self.assertAlmostEqual(float(root.get("width").removesuffix("mm")), 10 * float(root.get("viewBox").split()[2]))
        marks = root.findall(f"{SVG}g[@id='TASK']/{SVG}circle")
        points = [position["point"] for position in self.answer("synth", FIVE_POINTS)["linkages"][0]["positions"]]
        for mark, point in zip(marks, points, strict=True):
            self.assertAlmostEqual(complex(float(mark.get("cx")), -float(mark.get("cy"))), complex(*point))

    def test_a_users_text_stays_text(self):
        unit = '=HYPERLINK("a")</text>&\\{'
        self.cli("synth", FIVE_POINTS, "--unit", unit, "-o", "out.svg")
        self.assertIn(unit, "".join(ElementTree.parse(self.folder / "out.svg").getroot().itertext()))
        self.cli("synth", FIVE_POINTS, "--unit", unit, "-o", "out.xlsx")
        self.assertIn(f"ground ({unit})", next(openpyxl.load_workbook(self.folder / "out.xlsx")["Linkages"].values))
        self.assertEqual(self.answer("synth", FIVE_POINTS, "--unit", unit)["unit"], unit)


class FailedWrites(ProgramTest):
    def test_a_write_that_runs_out_of_room_is_reported_and_leaves_the_old_file_whole(self):
        def little_room():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        for name in ["old.csv", "old.xlsx", "old.dxf", "old.couplet"]:
            path = self.file(name, "the old file")
            self.assertIn("cannot write", self.refusal("synth", FIVE_POINTS, "-o", name, preexec_fn=little_room))
            self.assertEqual(path.read_text(), "the old file")
        self.assertEqual(len(list(self.folder.iterdir())), 4)
        with open(self.folder / "redirected", "w") as output:
            self.assertIn("cannot write standard output", self.refusal("synth", FIVE_POINTS, stdout=output, preexec_fn=little_room))

    def test_the_input_is_not_overwritten_and_a_missing_folder_is_named(self):
        task = self.file("task.csv", FIVE_POINTS.read_text())
        self.assertIn("it is the input", self.refusal("synth", task, "-o", "./task.csv"))
        self.assertEqual(task.read_text(), FIVE_POINTS.read_text())
        self.assertIn("cannot write absent/out.csv", self.refusal("synth", task, "-o", "absent/out.csv"))

    def test_a_pipe_is_written_into_and_not_replaced(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
            self.cli("count", "-", "-o", pipe, text="x^3 = 2")
            self.assertIn("3 solutions", reader.read())
        self.assertTrue(stat.S_ISFIFO(pipe.stat().st_mode))
