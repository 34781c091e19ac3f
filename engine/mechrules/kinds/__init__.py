"""One module for each kind of rule, holding how it is built, evaluated and explained."""

from mechrules.kinds.body import Body
from mechrules.kinds.call import Call
from mechrules.kinds.candidates import Candidates
from mechrules.kinds.cases import Cases
from mechrules.kinds.catalogue import Catalogue
from mechrules.kinds.check import Check, Requirement, Warn
from mechrules.kinds.formula import Constant, Formula, Wording
from mechrules.kinds.rows import Rows
from mechrules.kinds.select import Select
from mechrules.kinds.table import Lookup

KINDS: dict[str, type[Body]] = {
    body.kind: body
    for body in (
        Constant,
        Formula,
        Cases,
        Lookup,
        Catalogue,
        Select,
        Candidates,
        Rows,
        Call,
        Wording,
        Check,
        Warn,
        Requirement,
    )
}
