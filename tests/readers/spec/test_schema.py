import jsonschema
import pytest
import yaml

from tests.support.cases import HOMEWORK, LECTURES, PROBLEMS, REPORTS, each_spec
from tracer.readers.spec.keys import KEYS
from tracer.readers.spec.schema import spec_schema
from tracer.readers.spec.sets import SET_KEYS


def test_schema_is_valid_and_has_every_key():
    jsonschema.Draft7Validator.check_schema(spec_schema())
    assert set(spec_schema()["properties"]) == {*KEYS, *SET_KEYS}


@each_spec(PROBLEMS, LECTURES, REPORTS)
def test_good_specs_pass(path):
    spec = yaml.safe_load(path.read_text(encoding="utf-8"))
    assert not list(jsonschema.Draft7Validator(spec_schema()).iter_errors(spec))


def test_a_set_passes():
    homework = yaml.safe_load(HOMEWORK.read_text(encoding="utf-8"))
    assert not list(jsonschema.Draft7Validator(spec_schema()).iter_errors(homework))


@pytest.mark.parametrize(
    "keys", [{"rule": "fastest"}, {"metod": "x"}, {"maximize": "x"}, {"A": [[1]]}]
)
def test_bad_specs_fail(keys):
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"minimize": "x", **keys}, spec_schema())
