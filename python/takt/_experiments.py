"""The commands that fill a results folder."""
import os
import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from . import _core, _release_1_1
from ._code import Kpis, checked_kpis
from ._core import Error
from ._identity import Brief, checksum_of
from ._results import Results
from ._source import Document, FilePath, Writer, caution
from ._workers import Workers

MOST_JOBS = 4096
MOST_FAILURES_NAMED = 10


def run(scenario: Document, out: FilePath | None = None, *, set: Mapping[str, Any] | None = None,
        compare: Mapping[str, Any] | None = None, sweep: Mapping[str, Sequence[Any]] | None = None,
        kpis: Kpis | None = None, jobs: int | None = None, trace: bool = False, force: bool = False,
        resume: bool = False) -> Results:
    """`takt run`: simulates every case and replication, with intervals and a report.

    out      the results folder; without one, a temporary folder that lasts as long as the Results
    set      dotted keys with their values, as in {"replications": 5}
    compare  the variants by name, in place of the scenario's: each is a Python policy, or a dict like `set`
    sweep    dotted keys, each with the values at which every variant is to be run
    kpis     KPIs of your own by name, each a function of the cars that were launched in the counted time
    jobs     the cores to use, by default all; with 1, Python policies stay in this process

    A Python policy may also be the value of the key `policy`, in the scenario, in `set` or in a variant.
    """
    return conduct("run", _core.run, scenario, out, dict(set=set, compare=compare, sweep=sweep, kpis=kpis), jobs=jobs,
                   trace=trace, force=force, resume=resume)


def forecast(scenario: Document, out: FilePath | None = None, *, set: Mapping[str, Any] | None = None,
             compare: Mapping[str, Any] | None = None, sweep: Mapping[str, Sequence[Any]] | None = None,
             kpis: Kpis | None = None, jobs: int | None = None, trace: bool = False, force: bool = False,
             resume: bool = False) -> Results:
    """`takt forecast`: as run(), but from where the plant stands `now`. summary["forecast"] has what it foresees."""
    return conduct("forecast", _core.forecast, scenario, out, dict(set=set, compare=compare, sweep=sweep, kpis=kpis),
                   jobs=jobs, trace=trace, force=force, resume=resume)


def tune(scenario: Document, out: FilePath | None = None, *, set: Mapping[str, Any] | None = None,
         kpis: Kpis | None = None, jobs: int | None = None, force: bool = False, resume: bool = False) -> Results:
    """`takt tune`: searches the settings named under the key `tune`. The winner is the Results' `best`."""
    return conduct("tune", _core.tune, scenario, out, dict(set=set, kpis=kpis), jobs=jobs, force=force, resume=resume)


def score(scenario: Document, out: FilePath | None = None, *, set: Mapping[str, Any] | None = None,
          force: bool = False) -> Results:
    """`takt score`: measures the scenario's `actual` sequence against its orders."""
    return conduct("score", _core.score, scenario, out, dict(set=set), force=force)


def conduct(name: str, experiment: Callable[..., None], scenario: Document, out: FilePath | None,
            changes: Mapping[str, Any], *, jobs: int | None = None, trace: bool = False, force: bool = False,
            resume: bool = False) -> Results:
    if force and resume:
        raise Error("`force` starts afresh and `resume` goes on. Give only one of them")
    if jobs is not None and jobs not in range(1, MOST_JOBS + 1):
        raise Error(f"`jobs` cannot be {jobs!r}. Use 1 to {MOST_JOBS}")
    writer = Writer()
    writer.code.as_in_1_1 = resume and out is not None and _release_1_1.has_its_policies(out)
    source = writer.source(scenario, *map(changes.get, ("set", "compare", "sweep")))
    writer.code.kpis = checked_kpis(changes.get("kpis"))
    cores = int(jobs or len(os.sched_getaffinity(0)))
    folder = tempfile.mkdtemp(prefix="takt-") if out is None else out
    try:
        experiment(source, os.fsencode(folder), force, resume, trace, cores,
                   os.fsencode(call_of(name, scenario, changes)), Workers(writer.code, 0 if jobs == 1 else cores),
                   [(name, str(checksum_of(function))) for name, function in writer.code.kpis.items()])
        results = Results(folder)
        caution([*results.warnings, *code_warnings(writer, results)], depth=2)
        check_no_run_failed(results, kept=out is not None)
    except BaseException:
        if out is None:
            shutil.rmtree(folder)
        raise
    if out is None:
        weakref.finalize(results, remove_own, folder, os.getpid())
    return results


def code_warnings(writer: Writer, results: Results) -> Iterator[str]:
    ran = [case["scenario"].get("policy", {}) for case in results.summary["cases"]]
    numbers = {policy["number"] for policy in ran if policy.get("kind") == "python"}
    for number, policy in writer.policies.items():
        if number not in numbers:
            yield f"the policy {Brief().repr(policy)} never ran, as `compare` or `sweep` sets another in every case"
    if (writer.code.functions or writer.code.kpis) and results.summary["timing"]["runs_resumed"] > 0:
        yield "runs were kept from before, and takt cannot see if your code's global data or modules have changed"


def remove_own(folder: FilePath, owner: int) -> None:
    if os.getpid() == owner:  # and not a fork of it
        shutil.rmtree(folder, ignore_errors=True)


def call_of(name: str, scenario: Document, changes: Mapping[str, Any]) -> str:
    """What the report shows in place of the command line."""
    shown = Brief().repr
    given = "".join(f", {keyword}={shown(value)}" for keyword, value in changes.items() if value is not None)
    return f"takt.{name}({'{...}' if isinstance(scenario, Mapping) else repr(os.fspath(scenario))}{given})"


def check_no_run_failed(results: Results, kept: bool) -> None:
    summary = results.summary
    # A trial that fails is a bad trial, and the warnings count it.
    failures = [failure for failure in summary["failures"]
                if "tune" not in summary or failure["case"] == summary["tune"]["confirmed_case"]]
    lines = [f"case {failure['case']} ({summary['cases'][failure['case']]['variant']}), seed {failure['seed']}, "
             f"replication {failure['replication']}: {failure['message']}"
             for failure in failures[:MOST_FAILURES_NAMED]]
    if lines:
        others = f"takt.load({str(results.folder)!r}) has the others" if kept else "give `out` to keep the others"
        raise Error("\n".join([*lines, f"{len(failures)} of the runs failed; {others}"]))
