"""takt, a discrete-event simulator of a car plant. docs/python.md is the guide to this package."""
from ._core import Bank, BankBody, Body, Error, KnownBlock, Launch, Problem, Stock
from ._core import version as __version__
from ._experiments import run, score, tune
from ._policies import Chooser, Policy
from ._results import Results, load
from ._sequencing import plan, resequence
from ._simulation import Simulation
from ._source import Document, Caution

__all__ = ["Bank", "BankBody", "Body", "Chooser", "Document", "Error", "Caution", "KnownBlock", "Launch", "Policy",
           "Problem", "Results", "Simulation", "Stock", "__version__", "load", "plan", "resequence", "run", "score",
           "tune"]
