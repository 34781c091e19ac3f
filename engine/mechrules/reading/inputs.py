"""Reading a whole case against a method: every input and override, with all errors at once."""

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from mechrules.base.names import cyrillic_slip, fold, suggestion
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import joined, say
from mechrules.base.typed_units import typed_unit
from mechrules.model.program import Program
from mechrules.model.table import Given, stored
from mechrules.model.types import Field
from mechrules.reading.case import Case, Entry
from mechrules.reading.values import Reading, Value, is_blank, is_no_value, read_value, unit_remarks

if TYPE_CHECKING:
    from mechrules.reading.layout.model import Wanted

_LONG_LIST = 20


@dataclass(eq=False, repr=False)
class Values:
    """`rejected` names the inputs that were given but could not be read.

    `remarks` are warnings: what the reader has to say without refusing. `layouts` tell, as JSON data, how the file
    of each input that is a table was read.
    """

    inputs: dict[str, Value] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    overrides: dict[str, tuple[Value, str]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    rejected: set[str] = field(default_factory=set)
    remarks: list[Problem] = field(default_factory=list)
    layouts: dict[str, list[dict[str, object]]] = field(default_factory=dict)

    def given(self, program: Program) -> dict[str, Given]:
        return {name: Given(stored(program.rules[name].type, [value])) for name, value in self.inputs.items()}


def wanted_inputs(program: Program, given: Iterable[str] = (), required: Container[str] | None = None) -> "Wanted":
    """A method's inputs as the columns of a table of cases.

    `given` hold for every row. `required` are those that a row cannot do without, where that is known.
    """
    from mechrules.reading.layout.model import Wanted

    fields, rare, usual = {}, set(), {}
    kinds = {program.rules[name].type.unit.dimensions for name in program.answer} - {()}
    for name in program.inputs:
        rule = program.rules[name]
        optional = rule.has_own_value or (required is not None and name not in required)
        fields[name] = Field(
            rule.title,
            rule.type,
            rule.symbol,
            optional,
            aliases=rule.aliases,
            instead_of=rule.instead_of,
            signs=rule.signs,
        )
        # A list of drives often has the power of the motor in place, which is no reason to take it for a rating in kW.
        # Nor is a column of the machines' own names a choice from a long list of machines.
        listed = len(rule.type.choices or ()) > _LONG_LIST
        if not rule.has_own_value and name not in (required or ()) and (listed or rule.type.unit.dimensions in kinds):
            rare.add(name)
        if isinstance(rule.default_value, float):
            usual[name] = rule.default_value
        elif rule.type.unit.name == "%" and rule.type.range and rule.type.range.high == 100:
            usual[name] = 100.0
    return Wanted(fields, True, frozenset(given), [*program.outputs, *program.checks], frozenset(rare), usual)


def title_of(program: Program, name: str) -> str:
    """All that a rule is called, for the reader of units."""
    return f"{name}; {program.rules[name].title.en}; {program.rules[name].title.ru}"


def input_name(program: Program, typed: str) -> str:
    """The input that a name stands for, whatever its letter case or spacing."""
    if typed in program.inputs:
        return typed
    if len(same := [name for name in program.inputs if fold(name) == fold(typed)]) == 1:
        return same[0]
    if typed in program.rules and not program.rules[typed].asked:
        text = say("is computed, not an input")
        hint = say("To replace it, use --override {name}=VALUE --reason TEXT.", name=typed)
    else:
        text = cyrillic_slip(typed) or say("is not an input of {name}", name=program.name)
        hint = suggestion(typed, program.inputs) or say("Its inputs are {names}.", names=joined(program.inputs))
    raise MechrulesError(Problem("unknown-input", text, subject=typed, hint=hint))


def name_and_unit_of(program: Program, typed: str) -> tuple[str, str]:
    """The input that a key stands for, by its name, title or alias, and the unit that the key carries."""
    try:
        return input_name(program, typed), ""
    except MechrulesError:
        from mechrules.reading.layout.matching import Names
        from mechrules.reading.layout.wording import NO_UNIT

        names = Names(wanted_inputs(program))
        if typed in program.rules or not (match := names.match(" ".join(typed.split()))):
            raise
    unit = match.unit if match.unit not in NO_UNIT and program.rules[match.name].type.kind in ("number", "list") else ""
    return (unit and names.in_unit(match.name, unit)) or match.name, unit


def conflicts(program: Program, given: Iterable[str]) -> Iterator[tuple[str, str]]:
    given = list(given)
    for name in given:
        yield from ((name, other) for other in program.rules[name].instead_of if other in given)


def conflict(name: str, other: str, place: Place | None = None) -> Problem:
    text = say("is given together with {other}", other=other)
    hint = say("Give only one of them; an empty NAME= clears one.")
    return Problem("conflicting-inputs", text, place, name, hint)


def read_entry(program: Program, case: Case, name: str, entry: Entry, values: Values | None = None) -> Value:
    """Its remarks and its tables' layouts go into `values`."""
    type_, title = program.rules[name].type, title_of(program, name)
    if case.first_format:
        from mechrules.reading.first_format import FirstReading, read_as_first

        unit = FirstReading().unit(entry.unit, type_.unit) if entry.unit else None
        return read_as_first(type_, entry.typed, entry.decimal, case.sheets.get(name, {}), unit)
    unit = typed_unit(entry.unit, type_.unit, title) if entry.unit else None
    remarks, layouts = list(unit_remarks(type_, unit) if unit else ()), list[dict[str, object]]()
    if type_.kind == "table":
        from mechrules.reading.tables import Surroundings, read_any

        around = Surroundings(entry.folder, case.sealed, case.choices, case.files, remarks, layouts, case.attached)
        value = read_any(type_, entry.typed, entry.decimal, around)
    else:
        value = read_value(type_, entry.typed, entry.decimal, unit, Reading(title, remarks=remarks))
    if values is not None:
        values.remarks += (remark.located(entry.place, name) for remark in dict.fromkeys(remarks))
        values.layouts |= {name: layouts} if layouts else {}
    return value


def _read_input(program: Program, case: Case, name: str, entry: Entry, values: Values) -> tuple[str, Value]:
    """A value whose unit does not fit its input goes to the one input in that one's place that it fits."""
    try:
        return name, read_entry(program, case, name, entry, values)
    except MechrulesError as cause:
        if case.first_format or not program.rules[name].type.single or cause.problems[0].code != "wrong-unit":
            raise
        fitting = []
        for other in program.alternatives(name):
            try:
                if program.rules[other].type.kind == "number":
                    read_entry(program, case, other, entry)
                    fitting.append(other)
            except MechrulesError as why:
                fitting += [other] * (why.problems[0].code != "wrong-unit")
        if len(fitting) != 1:
            raise
    if fitting[0] in values.entries:
        raise error("duplicate-key", "is given twice")
    return fitting[0], read_entry(program, case, fitting[0], entry, values)


def _row_inputs(program: Program, case: Case, values: Values) -> Mapping[str, Entry]:
    """The cells of a table's row are sorted out as a batch sorts out its columns."""
    row = {heading: entry for heading, entry in case.inputs.items() if entry.in_row}
    if not row:
        return case.inputs
    from mechrules.reading.layout.find import layout_of
    from mechrules.reading.layout.unread import unread_columns
    from mechrules.reading.sheets.sheet import Sheet, TableFile

    cells = [entry.typed if isinstance(entry.typed, str | int | float) else None for entry in row.values()]
    sheet = Sheet(TableFile("Series", b""), rows=[list(row), cells])
    layout = layout_of(sheet, wanted_inputs(program), case.choices, heading_rows=1)
    values.problems += layout.problems
    values.remarks += unread_columns(layout)
    found, listed = {name: entry for name, entry in case.inputs.items() if not entry.in_row}, list(row.values())
    for name, column in layout.inputs.items():
        if not is_no_value(listed[column.position].typed):
            found[name] = replace(listed[column.position], unit=column.stated_unit)
    return found


def _read_override(program: Program, case: Case, name: str, entry: Entry, values: Values) -> tuple[Value, str]:
    rule = program.rules.get(name)
    if rule is None:
        hint = suggestion(name, program.rules)
        raise error("unknown-name", "is not a rule of {name}", name=program.name, hint=hint)
    if rule.asked:
        hint = say("Give it as {name}=VALUE.", name=name)
        raise error("bad-override", "is an input, and needs no override", hint=hint)
    if not rule.type.single or rule.body.role != "value":
        raise error("bad-override", "a table or a check cannot be overridden")
    if not entry.reason.strip():
        raise error("bad-override", "an override needs a reason")
    return read_entry(program, case, name, entry, values), entry.reason


def read_values(program: Program, case: Case) -> Values:
    values = Values()
    for typed, entry in _row_inputs(program, case, values).items():
        name = typed
        try:
            name, unit = name_and_unit_of(program, typed)
            entry = replace(entry, unit=unit) if unit else entry
            earlier = values.entries.get(name)
            if earlier and earlier.prevails == entry.prevails:
                raise error("duplicate-key", "is given twice")
            values.inputs.pop(name, None)
            values.entries.pop(name, None)
            if not is_blank(entry.typed):
                name, value = _read_input(program, case, name, entry, values)
                values.inputs[name], values.entries[name] = value, entry
        except MechrulesError as cause:
            values.problems += cause.located(entry.place, name)
            values.rejected.add(name)
    for name, other in conflicts(program, values.inputs):
        values.problems.append(conflict(name, other, values.entries[name].place or values.entries[other].place))
    for name, entry in case.overrides.items():
        try:
            values.overrides[name] = _read_override(program, case, name, entry, values)
        except MechrulesError as cause:
            values.problems += cause.located(entry.place, name)
    return values
