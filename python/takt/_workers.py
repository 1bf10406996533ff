"""Makes the runs of an experiment that need Python code.

Only one thread at a time can run Python, so several cores need several processes. Each run has one of its own, forked
from the caller: lambdas and a notebook's functions then need no pickling, and no run sees what another did to a policy.
"""
import multiprocessing
import pickle
import signal
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import TypeAlias, cast

from ._code import Code, OwnCode
from ._core import Error, end_with_parent

MakeRun: TypeAlias = Callable[[int, Code], object]
Finished: TypeAlias = tuple[int, object] | None

SECONDS_BETWEEN_TICKS = 0.1


@dataclass
class Workers:
    """Called by the bindings with each run's scenario and whether it is a pilot, and the function that makes a run.

    It yields each run's index with what that function returned, and None when nothing has finished for a while.
    """
    code: OwnCode
    processes: int  # 0 keeps the runs in this one

    def __call__(self, runs: Sequence[tuple[str, bool]], make_run: MakeRun) -> Iterator[Finished]:
        here = self.processes == 0 or multiprocessing.current_process().daemon  # a Pool's worker may have no children

        def work(run: int) -> object:
            return make_run(run, self.code.of_run(runs[run][0], copied=here, pilot=runs[run][1]))

        if here:
            return ((run, work(run)) for run in range(len(runs)))
        return in_processes(work, len(runs), self.processes)


class WorkerTraceback(Exception):
    """The traceback from another process, shown as the cause of the exception that was raised there."""


@dataclass
class Raised:
    """An exception on its way from a worker."""
    pickled: bytes
    summary: str
    text: str

    @classmethod
    def of(cls, error: BaseException) -> "Raised":
        pickled = b""
        with suppress(Exception):
            pickled = pickle.dumps(error)
        return cls(pickled, f"{type(error).__name__}: {error}", "".join(traceback.format_exception(error)))

    def again(self) -> BaseException:
        error: BaseException = Error(f"a policy raised {self.summary}")
        with suppress(Exception):  # not every exception survives pickling
            error = pickle.loads(self.pickled)
        error.__cause__ = WorkerTraceback(f"\n{self.text}")
        return error


def serve(work: Callable[[int], object], run: int, answers: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the caller's to hear
    end_with_parent()  # even after `kill -9`
    try:
        answer = work(run)
    except BaseException as error:
        answer = Raised.of(error)
    answers.send(answer)


def in_processes(work: Callable[[int], object], runs: int, processes: int) -> Iterator[Finished]:
    forking = multiprocessing.get_context("fork")
    busy: dict[Connection, tuple[int, BaseProcess]] = {}
    started = 0
    try:
        while started < runs or busy:
            while started < runs and len(busy) < processes:
                reader, writer = forking.Pipe(duplex=False)
                with writer:
                    worker = forking.Process(target=serve, args=(work, started, writer))
                    worker.start()
                    busy[reader] = started, worker
                started += 1
            ready = cast(list[Connection], wait(busy, SECONDS_BETWEEN_TICKS))
            for reader in ready:
                run, process = busy[reader]
                answer = answer_of(process, reader)
                del busy[reader]
                yield run, answer
            if not ready:
                yield None
    finally:
        for _, process in busy.values():
            process.kill()
        for reader, (_, process) in busy.items():
            process.join()
            reader.close()


def answer_of(process: BaseProcess, reader: Connection) -> object:
    try:
        answer = reader.recv()
    except (EOFError, OSError):
        process.join()
        raise Error(f"the process of a policy ended with status {process.exitcode} in the middle of a run. "
                    "With jobs=1 the policy runs in your own process") from None
    process.join()
    reader.close()
    if isinstance(answer, Raised):
        raise answer.again()
    return answer
