"""takt, a discrete-event simulator of a car plant. docs/reference/python.md is the guide to this package."""
from ._core import Bank, BankBody, Body, Car, Error, Fork, KnownBlock, Launch, Problem, Stock
from ._core import version as __version__
from ._experiments import forecast, run, score, tune
from ._policies import Chooser, Paint, Policy
from ._results import Results, load
from ._sequencing import plan, resequence, study
from ._simulation import Simulation
from ._source import Document, Caution

__all__ = ["Bank", "BankBody", "Body", "Car", "Chooser", "Document", "Error", "Caution", "Fork", "KnownBlock", "Launch",
           "Paint", "Policy", "Problem", "Results", "Simulation", "Stock", "__version__", "forecast", "load", "plan",
           "resequence", "run", "score", "study", "tune"]
