"""What was saved or scripted against a release keeps working. Add to these; never change them."""

import json

import pytest

import tracer
from tests.support.cases import ROOT
from tracer.cli import main

FORMAT_1 = ROOT / "tests" / "cases" / "format-1"
OPTIONS = """method big-m form inverse reinvert rule ties artificials basis pivots on-cycle
max-pivots names relax sensitivity figure style language numbers places decimal-mark detail paper
points hints grids practice seed student"""
FLAGS = {
    "render": f"output mode format engine templates jobs watch force roster problem {OPTIONS}",
    "solve": f"json problem {OPTIONS}",
    "compare": f"json output engine problem {OPTIONS}",
    "generate": "variables constraints steps outcome with max-denominator count like family "
    f"output force {OPTIONS}",
    **dict.fromkeys(("verify", "new", "style", "templates", "schema"), ""),
}


def cut_to(saved, now):
    """`now` without the keys that have been added since."""
    if isinstance(saved, dict):
        return {key: cut_to(value, now[key]) for key, value in saved.items()}
    if isinstance(saved, list):
        return [cut_to(*pair) for pair in zip(saved, now, strict=True)]
    return now


def test_saved_traces_open_whole_and_pass_the_audit(run):
    assert run("verify", FORMAT_1 / "traces.json").exit_code == 0
    for saved in json.loads((FORMAT_1 / "traces.json").read_bytes()):
        opened = tracer.Trace.from_json(json.dumps(saved))
        assert cut_to(saved, json.loads(opened.to_json())) == saved


def test_a_saved_set_spec_and_style_give_the_same_json(run):
    saved = json.loads((FORMAT_1 / "traces.json").read_bytes())
    assert cut_to(saved, json.loads(run("solve", FORMAT_1 / "set.yaml", "--json").stdout)) == saved


@pytest.mark.parametrize("command", FLAGS)
def test_no_flag_is_lost(command):
    now = {name for flag in main.commands[command].params for name in flag.opts}
    assert {f"--{name}" for name in FLAGS[command].split()} - now == set()
