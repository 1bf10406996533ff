"""A Gymnasium environment in which the agent picks each car for assembly. It needs NumPy.

Without Gymnasium it works all the same, and only lacks the two spaces.
"""
import operator
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import Body, Error, Launch
from ._simulation import Prepared
from ._source import Document

try:
    import gymnasium
    HAS_GYMNASIUM = True
except ImportError:
    HAS_GYMNASIUM = False

if not TYPE_CHECKING and HAS_GYMNASIUM:
    Env = gymnasium.Env
    gymnasium.register("takt/Launch-v0", "takt.gym:LaunchEnv")
else:
    class Env:
        """What LaunchEnv needs of gymnasium.Env."""
        np_random = np.random.default_rng()

        def reset(self, *, seed: int | None = None) -> Any:
            if seed is not None:
                self.np_random = np.random.default_rng(seed)

        def close(self) -> None:
            pass

__all__ = ["LaunchEnv", "Observation"]

Observation: TypeAlias = NDArray[np.float32]

BODY_FIGURES = ("free", "added_violations", "delay", "lost_turn")
DRAWN_REPLICATIONS = (2**32, 2**62)  # far above those that anyone evaluates on
LARGEST = 2.0**40


class LaunchEnv(Env):
    """An episode is one run of the scenario, from time zero to its horizon. Action k chooses the k-th free body.

    window  how many free bodies, the earliest planned, the agent sees and may choose from
    set     dotted keys to replace, as for Simulation
    reward  a function of the launch and the chosen body, in place of the priced cost
    render_mode  None, or "ansi" for a render() that gives the free bodies as text

    The observation is one flat array. It begins with a row for each of the `window` bodies, which bodies() gives as a
    table. `columns` names its columns, and the row of a body that is not there is all zeros:

        free              1
        added_violations  what launching it now would add
        delay             the position to be filled less its planned one; below 0 it would be early
        lost_turn         1 when a later-planned car has been launched
        each option       1 when it carries that option

    Then come the options of the last launches, the latest first, as far back as the longest ratio rule looks.

    It can be copied and pickled at any moment. The copy makes the episode's choices again, and meets the same future.
    """

    metadata = {"render_modes": ["ansi"], "render_fps": 1}

    def __init__(self, scenario: Document, window: int = 20, set: Mapping[str, Any] | None = None,
                 reward: Callable[[Launch, Body], float] | None = None, render_mode: str | None = None) -> None:
        if render_mode not in (None, "ansi"):
            raise Error(f"`render_mode` cannot be {render_mode!r}. Use \"ansi\" or None")
        self.render_mode = render_mode
        self._prepared = Prepared(scenario, set)
        self._replication = 1
        self._choices: list[int] = []
        self._episode: _core.Episode | None = None
        self._free = 0
        self._reward = reward
        self.window = window
        self._begin(1)  # so that a mistake shows here
        rules = self._prepared.setup.rules()
        self.columns = (*BODY_FIGURES, *rules)
        remembered = max((cars - 1 for _, cars in rules.values()), default=0)
        self._size = window * len(self.columns) + remembered * len(rules)
        self._masks = np.arange(window) < np.arange(window + 1)[:, np.newaxis]
        if HAS_GYMNASIUM:
            low, high = np.zeros(self._size, np.float32), np.ones(self._size, np.float32)
            self.bodies(high)[:, 1:3] = LARGEST
            self.bodies(low)[:, 2] = -LARGEST
            self.observation_space = gymnasium.spaces.Box(low, high, dtype=np.float32)
            self.action_space = gymnasium.spaces.Discrete(window)

    def reset(self, *, seed: int | None = None,
              options: dict[str, Any] | None = None) -> tuple[Observation, dict[str, Any]]:
        """Begins the replication whose number is `seed`. Without one it draws a replication that no experiment uses."""
        if seed is not None and not 0 <= seed < 2**63:
            raise Error(f"the seed cannot be {seed}. Use 0 to {2**63 - 1}")
        super().reset(seed=seed)
        replication = int(self.np_random.integers(*DRAWN_REPLICATIONS)) if seed is None else seed
        episode = self._begin(replication)
        if episode.is_over():
            raise Error("no car comes up for launch before the horizon. Make `horizon` longer")
        self._episode, self._replication, self._choices = episode, replication, []
        return self._observe(episode), {"replication": replication, "action_mask": self._mask_to_sample()}

    def step(self, action: int | np.integer[Any]) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """An action that is masked counts as action 0. The horizon truncates the episode; nothing terminates it.

        When choosing a body makes its block known, `info["launched"]` is False and the reward is 0.
        The last `info` also has the `kpis`, as Simulation.run() gives them, and the last observation shows the choice
        that would come next.
        """
        episode = self._under_way()
        choice = operator.index(action)
        if not 0 <= choice < self.window:
            raise Error(f"there is no action {choice}. Use 0 to {self.window - 1}")
        if choice >= self._free:
            choice = 0
        own = None
        if self._reward is not None:
            own = self._reward(launch := episode.launch(), launch.free_bodies(choice + 1)[choice])
        cost = episode.step(choice)
        self._choices.append(choice)
        observation = self._observe(episode)
        info: dict[str, Any] = {"launched": cost is not None, "action_mask": self._mask_to_sample()}
        if over := episode.is_over():
            info["kpis"] = episode.kpis()
        return observation, 0.0 if cost is None else -cost if own is None else float(own), False, over, info

    def action_masks(self) -> NDArray[np.bool_]:
        """For each action, whether there is such a body. info["action_mask"] has the same as int8, for sample()."""
        mask: NDArray[np.bool_] = self._masks[self._free].copy()
        return mask

    def bodies(self, observation: Observation) -> Observation:
        """The part of an observation that has a row for each action, with the `columns`."""
        return observation[:self.window * len(self.columns)].reshape(self.window, -1)

    @property
    def launch(self) -> Launch:
        """All that a policy would see now, for an observation of your own. It lasts until the next step."""
        return self._under_way().launch()

    def render(self) -> str | None:
        """With render_mode="ansi", a line for each body that can be chosen."""
        if self.render_mode is None:
            return None
        bodies = [] if self._under_way().is_over() else self.launch.free_bodies(self.window)
        return "\n".join(f"{action}: {body.id}, planned at {body.planned} {' '.join(sorted(body.options))}"
                         for action, body in enumerate(bodies))

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_episode": self._episode and self._episode.random().getstate(),
                "_choices": list(self._choices)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if state["_episode"] is not None:
            self._episode = self._begin(self._replication)
            for choice in self._choices:
                self._episode.step(choice)
            self._episode.random().setstate(state["_episode"])

    def _begin(self, replication: int) -> _core.Episode:
        return _core.begin_episode(self._prepared.setup, replication, self.window, self._prepared.code(copied=True))

    def _mask_to_sample(self) -> NDArray[np.int8]:
        return self.action_masks().view(np.int8)

    def _under_way(self) -> _core.Episode:
        if self._episode is None:
            raise Error("no episode has begun. Call reset()")
        return self._episode

    def _observe(self, episode: _core.Episode) -> Observation:
        self._free = episode.free_bodies()
        observation = np.zeros(self._size, np.float32)
        episode.observe(observation)
        return observation
