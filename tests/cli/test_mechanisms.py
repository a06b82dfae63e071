"""simulate and parts, with their exports read back."""
import csv
import io
import itertools
import json
import math
import subprocess
from xml.etree import ElementTree

import ezdxf
import openpyxl

from program import FIVE_POINTS, ROOT, SAVED_PROJECT, ProgramTest

MECHANISMS = ROOT / "examples/mechanisms"
LEG = MECHANISMS / "jansen-leg.json"
HATCH = MECHANISMS / "hatch-to-balance.json"


class Simulate(ProgramTest):
    def test_every_example_runs(self):
        for example in sorted(MECHANISMS.glob("*.json")):
            answer = self.answer("simulate", example, "--steps", "6", "--hole-tolerance", "0.1")
            self.assertEqual((answer["mobility"], len(answer["frames"])), (1, 7))
            self.assertNotIn("null", json.dumps(answer["frames"]))

    def test_a_piston_follows_its_formula(self):
        frame = self.answer("simulate", MECHANISMS / "slider-crank.json", "--at=30", "--speed=10")["frames"][0]
        self.assertAlmostEqual(frame["points"]["B"][0], math.sqrt(140**2 - 40**2), 7)
        self.assertAlmostEqual(frame["velocity"]["B"][0], -400, 6)
        piston_force = -100 - 0.5 * frame["acceleration"]["B"][0] / 1000
        self.assertAlmostEqual(frame["effort"], piston_force * 0.04, 7)

    def test_a_result_of_synth_passes_through_its_positions(self):
        linkage = self.answer("synth", FIVE_POINTS)["linkages"][2]
        self.cli("synth", FIVE_POINTS, "--linkage", "3", "--format", "mechanism", "-o", "found.json")
        self.assertEqual(json.loads((self.folder / "found.json").read_text())["points"], linkage["stances"][0])
        drawn = self.answer("simulate", "found.json", "--at", "0")["frames"][0]["points"]
        self.assertAlmostEqual(complex(*drawn["P"]), complex(*linkage["positions"][0]["point"]), 8)

    def test_a_project_of_the_first_release_runs(self):
        self.assertEqual(list(self.answer("simulate", SAVED_PROJECT, "--at", "0")["frames"][0]["points"]), list("GABHP"))

    def test_a_balanced_hatch_is_kept_with_its_settings(self):
        words = ["--travel", "0,80", "--hand", "P", "--material", "plywood", "--speed", "0"]
        said = self.cli("simulate", HATCH, *words, "--balance", "gas-strut", "-o", "hatch.couplet").stderr
        self.assertIn("A gas strut of", said)
        frames = self.answer("simulate", "hatch.couplet", "--speed", "0", "--steps", "8")["frames"]
        self.assertAlmostEqual(frames[-1]["input"], 80)
        self.assertLess(max(abs(frame["hand_force"]) for frame in frames), 6)

    def test_names_stay_text_in_every_export(self):
        text = LEG.read_text().replace('"P"', '"=1+1<b>)\\\\"')
        rows = list(csv.reader(io.StringIO(self.cli("simulate", "-", "--format", "csv", text=text).stdout)))
        self.assertEqual(len(rows), 362)
        self.assertIn("'=1+1<b>)\\ x (mm)", rows[0])
        for extension in "xlsx", "svg", "pdf", "tex":
            self.cli("simulate", "-", "--hole-tolerance", "0.1", "-o", "leg." + extension, text=text)
        book = openpyxl.load_workbook(self.folder / "leg.xlsx")
        self.assertLessEqual({"Motion", "Dimensions", "Loads", "Peak loads", "Tolerances", "Influences"}, set(book.sheetnames))
        self.assertEqual(book["Influences"]["A2"].data_type, "s")
        self.assertIn("=1+1<b>)\\", "".join(ElementTree.parse(self.folder / "leg.svg").getroot().itertext()))
        read = subprocess.run(["pdftotext", self.folder / "leg.pdf", "-"], capture_output=True, text=True, check=True)
        self.assertEqual(read.stderr, "")
        self.assertIn("=1+1<b>)\\", read.stdout)

    def test_a_pdf_shows_the_letters_of_any_script(self):
        def written(name):
            self.cli("simulate", "-", "-o", "leg.pdf", text=LEG.read_text().replace('"P"', json.dumps(name)))
            pdf = self.folder / "leg.pdf"
            picture = subprocess.run(["pdftoppm", "-gray", "-r", "60", pdf], capture_output=True, check=True)
            self.assertEqual(picture.stderr, b"")
            # Without the hint of what they spell, the letters themselves must still say it.
            pdf.write_bytes(pdf.read_bytes().replace(b"/ActualText", b"/IgnoreText"))
            read = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True)
            self.assertIn(name, read.stdout)
            return picture.stdout

        pictures = {written(name) for name in ("Стопа", "πόδια", "Łydkę", "?????")}
        self.assertEqual(len(pictures), 4)

    def test_refusals_name_the_file_and_the_cause(self):
        loose = json.loads(LEG.read_text())
        del loose["links"]["shin"]
        self.assertRegex(self.refusal("simulate", self.file("leg.json", json.dumps(loose))),
                         "leg.json: it is loose, with 2 degrees of freedom where it needs 1: link 'foot'")
        self.assertIn("its dead points are at", self.refusal("simulate", MECHANISMS / "peaucellier-straight-line.json", "--at", "90"))
        self.assertIn("use 'couplet-cli synth --format mechanism'", self.refusal("simulate", FIVE_POINTS))
        self.assertIn("use 'couplet-cli simulate'", self.refusal("solve", LEG))
        self.assertIn("the limit", self.refusal("simulate", LEG, "--steps", "2000000000"))
        self.assertIn("no point 'Q'", self.refusal("simulate", HATCH, "--hand", "Q"))


class Parts(ProgramTest):
    def test_dxf_has_the_holes_at_their_distances(self):
        self.cli("parts", LEG, "--hole", "5", "--width", "14", "--kerf", "0.2", "-o", "parts.dxf")
        drawing = ezdxf.readfile(self.folder / "parts.dxf")
        self.assertEqual(drawing.audit().errors, [])
        self.assertEqual(drawing.units, ezdxf.units.MM)
        circles = drawing.modelspace().query("CIRCLE")
        self.assertEqual({round(circle.dxf.radius, 12) for circle in circles}, {2.4})

        def distances(points):
            return sorted(round(abs(p - q), 6) for p, q in itertools.combinations(points, 2))

        cut = []
        for outline in drawing.modelspace().query('LWPOLYLINE[layer=="OUTLINES"]'):
            corners = ezdxf.math.Vec2.list(outline.get_points("xy"))
            cut.append(distances([complex(c.dxf.center.x, c.dxf.center.y) for c in circles
                                  if ezdxf.math.is_point_in_polygon_2d(ezdxf.math.Vec2(c.dxf.center), corners) > 0]))
        leg = json.loads(LEG.read_text())
        wanted = [distances([complex(*leg["points"][name]) for name in held]) for held in leg["links"].values()]
        self.assertEqual(sorted(filter(None, cut)), sorted(wanted))

    def test_svg_and_pdf_are_at_full_size(self):
        for name in "parts.svg", "parts.pdf":
            self.cli("parts", LEG, "-o", name)
        root = ElementTree.parse(self.folder / "parts.svg").getroot()
        millimetres = float(root.get("width").removesuffix("mm"))
        self.assertAlmostEqual(millimetres, float(root.get("viewBox").split()[2]))
        info = subprocess.run(["pdfinfo", self.folder / "parts.pdf"], capture_output=True, text=True, check=True)
        self.assertAlmostEqual(float(info.stdout.split("Page size:")[1].split()[0]), millimetres * 72 / 25.4, 1)

    def test_the_stack_has_a_spacer_for_each_gap(self):
        answer = self.answer("parts", LEG)
        self.assertEqual(answer["stack"], "found")
        self.assertEqual(sum(len(pin["spacers"]) for pin in answer["pins"]), len(answer["parts"]) - 8)

    def test_a_hole_wider_than_its_link_is_refused(self):
        self.assertIn("a hole of 9 leaves nothing of links that are 8 wide", self.refusal("parts", LEG, "--hole=9", "--width=8"))
