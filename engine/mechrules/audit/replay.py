"""Recomputing a trace from its own rules and inputs. It opens no file and runs no code that the trace holds."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from mechrules.audit.agreement import Agreement, Discrepancy
from mechrules.audit.mended import read_otherwise, read_today, refusing_fault
from mechrules.audit.provenance import Claims, method_in
from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import EMPTY, Text, joined, say
from mechrules.calculate.calculation import Calculation, calculate
from mechrules.compiler.library import Library, Method
from mechrules.maintain.cautions import cautions
from mechrules.model.words import Lease
from mechrules.reading.inputs import Values
from mechrules.trace.file import content_hash, stamp
from mechrules.trace.recorded import Recorded
from mechrules.trace.records import ProblemRecord
from mechrules.trace.summary import problem_record

Status = Literal["verified", "engine-differs", "altered"]
_MOST_CARRIED = 50


@dataclass(eq=False)
class Replay:
    """`calculation` is the recomputation, if the rules and inputs allow one. `faults` begin with the first step.

    `not_compared` says what was left out, and `worded_otherwise` where that differs from the recomputation.
    `misread` are the inputs that the trace's engine read in a way that today's, in `read_today`, does not.
    """

    recorded: Recorded
    method: Method | None = None
    calculation: Calculation | None = None
    faults: list[Discrepancy] = field(default_factory=list)
    not_compared: list[Text] = field(default_factory=list)
    worded_otherwise: list[str] = field(default_factory=list)
    read_today: Values | None = None
    misread: list[Problem] = field(default_factory=list)

    @property
    def status(self) -> Status:
        if not self.faults:
            return "verified"
        return "engine-differs" if all(fault.mended for fault in self.faults) else "altered"


def _seal_faults(recorded: Recorded) -> Iterator[Discrepancy]:
    core = recorded.core
    if content_hash(recorded.data) != core["hash"]:
        yield Discrepancy("hash", say("the content does not match its hash: the file was changed after it was made"))
    elif stamp(core["hash"], core["stamp"]["made"]) != core["stamp"]:
        yield Discrepancy("stamp", say("the time stamp was changed"))


def _carry(recorded: list[ProblemRecord], fresh: list[ProblemRecord]) -> None:
    """Warnings that cannot be found again without the user's files are kept, and marked as the trace's own word."""
    known = {(item["code"], item["subject"]) for item in fresh}
    for item in recorded[:_MOST_CARRIED]:
        if (item["code"], item["subject"]) not in known:
            text = say("{message} (as the trace records it)", message=Text(**item["message"]))
            fresh.append({**item, "message": text.json()})


def _adopt(replayed: Replay, calculation: Calculation) -> None:
    """Make the recomputation stand for the recorded trace wherever that is shown."""
    core, fresh, result = replayed.recorded.core, calculation.trace, calculation.result
    fresh["engine"], fresh["hash"], fresh["stamp"] = core["engine"], core["hash"], core["stamp"]
    true_claims = all(fault.where != "packs" for fault in replayed.faults)
    for pack, recorded in zip(fresh["packs"], core["packs"], strict=False):
        pack["released"] = recorded["released"] and true_claims
    result["cautions"] += map(problem_record, replayed.misread)
    _carry(core["result"].get("cautions", []), result["cautions"])
    _carry(core["result"].get("remarks", []), result["remarks"])
    calculation.saved = replayed.recorded.data


def _left_out(replayed: Replay, agreement: Agreement) -> Iterator[Text]:
    recorded, rules = replayed.recorded, agreement.program.rules
    yield say("Wording and working, such as messages, advice and lines: explain and report show the recomputed ones.")
    inputs = recorded.core["case"]["inputs"].items()
    if tables := [name for name, entry in inputs if name in rules and recorded.from_values(rules[name].type, entry)]:
        yield say("The files behind {names}: the trace holds these tables as they were read.", names=joined(tables))
    if count := agreement.unrecorded_steps():
        yield say("Steps that today's engine records and the trace does not: {n}.", n=count)


def _refusal(what: Text, cause: MechrulesError) -> Text:
    return what + joined((problem.lines for problem in cause.problems[:3]), " ")


def _recompute(replayed: Replay, library: Library, lease: Lease) -> None:
    recorded = replayed.recorded
    try:
        method = method_in(recorded.core, library)
    except MechrulesError as cause:
        replayed.faults.append(Discrepancy("packs", _refusal(say("its rules do not load: "), cause)))
        return
    claims = Claims(recorded.core, method, library)
    replayed.method = method = method._replace(cautions=(*cautions(library, method), *claims.own_releases))
    case = None
    try:
        case = recorded.case(method.program)
        replayed.calculation = calculation = calculate(method, case, lease)
    except MechrulesError as cause:
        mended = refusing_fault(method.program, case) if case and recorded.first_format else EMPTY
        replayed.faults += [
            Discrepancy("case", _refusal(say("its inputs are refused: "), cause), mended),
            *claims.faults,
        ]
        return
    agreement = Agreement(recorded, calculation)
    replayed.faults += [*agreement.faults(), *claims.faults]
    replayed.not_compared = [*_left_out(replayed, agreement), *claims.unconfirmed]
    replayed.worded_otherwise = [] if replayed.faults else agreement.otherwise_worded()
    if recorded.first_format:
        replayed.read_today = read_today(calculation)
        replayed.misread = list(read_otherwise(method.program, calculation.values, replayed.read_today))
    _adopt(replayed, calculation)


def replay(recorded: Recorded, library: Library) -> Replay:
    """The one verification. `library` tells what is known today of the trace's packs; only their own texts count."""
    with Lease().held() as lease:
        replayed = Replay(recorded)
        _recompute(replayed, library, lease)
    replayed.faults += _seal_faults(recorded)
    return replayed
