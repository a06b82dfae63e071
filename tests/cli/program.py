"""Runs couplet-cli in a scratch folder."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = Path(os.environ.get("COUPLET_CLI", ROOT / "build/couplet-cli")).resolve()
SYSTEMS = ROOT / "examples/systems"
FIVE_POINTS = ROOT / "examples/tasks/five-point.csv"
SAVED_PROJECT = ROOT / "tests/data/version-1.couplet"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def file(self, name, text):
        path = self.folder / name
        path.write_text(text, encoding="utf-8")
        return path

    def cli(self, *words, text="", status=0, **options):
        """Gives `text` as standard input, and insists on the exit status."""
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        done = subprocess.run([CLI, *words], input=text, encoding="utf-8", cwd=self.folder, timeout=120, **options)
        self.assertEqual(done.returncode, status, f"{words}: {done.stderr}")
        return done

    def answer(self, *words, **options):
        return json.loads(self.cli(*words, "--format", "json", **options).stdout)

    def refusal(self, *words, **options):
        done = self.cli(*words, status=2, **options)
        self.assertFalse(done.stdout)
        return done.stderr
