"""The flight program, for a simulator to tick."""

from os import PathLike
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from . import _calls, _inputs, _lunar, _prediction, records
from ._computer import Computer
from ._errors import GncError
from ._wire import Numbers, array
from .records import MissionKind, OrbitEventKind, Telemetry

STEPS, EVENTS_IN_FRAME = 100, 64


class FlightProgram:
    """A flight computer with its own storage. Load a mission, arm it, and tick it; every command returns the telemetry.

    It numbers the commands and the ticks itself. Command it from one thread at a time; any may read its properties. A copy or
    a pickle holds its storage, and resumes as after a reset.

    Args:
        storage: What `storage` gave earlier. The mission in it resumes, as after a reset.
    """

    def __init__(self, storage: bytes = b"") -> None:
        self._computer = Computer(storage)
        self._mission = _calls.Mission(self._computer)

    def __reduce__(self) -> tuple[type["FlightProgram"], tuple[bytes]]:
        return type(self), (self.storage,)

    @property
    def telemetry(self) -> Telemetry:
        return self._mission.report().telemetry

    @property
    def planned_burns(self) -> list[records.Burn]:
        """The burns left in the plan. Fire only the one that stands in the telemetry."""
        return self._mission.report().burns

    @property
    def health(self) -> records.Health:
        """The alarms, and the figures beyond the telemetry."""
        return self._mission.examine().health

    @property
    def protection(self) -> records.Protection:
        """The thresholds of the fault protection. Change some, and give them to `protect`."""
        return self._mission.examine().protection

    @property
    def steering(self) -> list[records.SteeringArc]:
        """An orbit-raising mission's arcs of thrust, which replace all earlier ones. Read them after every tick and command."""
        return self._mission.get_steering().arcs

    @property
    def raising(self) -> records.Steering:
        """How far an orbit-raising mission has come. It is over when the `phase` is `ARRIVED`."""
        return self._mission.get_steering().steering

    @property
    def navigation(self) -> records.NavigationSummary:
        """What a navigation mission has made of its fixes."""
        return self._mission.summarise()

    @property
    def storage(self) -> bytes:
        """The checkpoints and the tables."""
        with self._computer.lock:
            return self._computer.storage.tobytes()

    def load_formation(self, vehicle: records.Vehicle, settings: records.KeepingSettings, no_burn_windows_s: ArrayLike = ()) -> Telemetry:
        """Loads a formation to reach and keep."""
        windows = _inputs.windows(no_burn_windows_s)
        return self._mission.load(self._next(), MissionKind.FORMATION, vehicle, formation=settings, windows=windows)

    def load_stationkeeping(self, vehicle: records.Vehicle, tables: str | PathLike[str]) -> Telemetry:
        """Loads the lunar mission in a folder that `gnc stationkeep --tables` wrote."""
        self._require_no_mission()
        settings, windows = _lunar.upload_mission(self._computer, Path(tables))
        return self._mission.load(self._next(), MissionKind.STATIONKEEPING, vehicle, lunar=settings, windows=windows)

    def load_prediction(self, vehicle: records.Vehicle, settings: records.FitSettings) -> Telemetry:
        """Loads the tesseral fit, whose ticks carry inertial states."""
        return self._mission.load(self._next(), MissionKind.PREDICTION, vehicle, fit=settings)

    def load_navigation(self, vehicle: records.Vehicle, settings: records.NavigationSettings, gravity_table: _inputs.Table) -> Telemetry:
        """Loads the navigation filter, whose ticks carry Earth-fixed positions. `gnc predict --table` writes the table."""
        self._require_no_mission()
        _inputs.upload(self._computer, records.UploadKind.TABLE, gravity_table)
        return self._mission.load(self._next(), MissionKind.NAVIGATION, vehicle, filter=settings)

    def load_raising(self, vehicle: records.Vehicle, goal: records.RaisingGoal, no_burn_windows_s: ArrayLike = ()) -> Telemetry:
        """Loads a low-thrust transfer."""
        return self._mission.load(self._next(), MissionKind.RAISING, vehicle, goal=goal, windows=_inputs.windows(no_burn_windows_s))

    def tick(
        self,
        time_s: float,
        own_state: ArrayLike | None = None,
        chief_state: ArrayLike | None = None,
        *,
        fix_time_s: float | None = None,
        fired_burn: int = 0,
        fired_s: float = 0,
    ) -> Telemetry:
        """Gives the clock and any fix, and does all the work that they call for.

        While the telemetry's `burn_stands`, fire its `burn` at its start, once for each id.

        Args:
            time_s: The clock, from the mission's start.
            own_state, chief_state: Positions and velocities, of six numbers each. The navigation filter ignores the velocity.
            fix_time_s: When they were measured; now unless given.
            fired_burn, fired_s: The id of the latest burn that the thruster has finished, and for how long it fired.
                In orbit raising they are the thruster's running total of time: its whole days, and the seconds besides.
        """
        tick = records.Tick(steps=STEPS, time_s=time_s, fired_burn=fired_burn, fired_seconds_s=fired_s)
        tick.fix_time_s = time_s if fix_time_s is None else fix_time_s
        if own_state is not None:
            tick.states, tick.own = 1, _inputs.state("own_state", own_state)
        if chief_state is not None:
            if own_state is None:
                raise ValueError("chief_state needs own_state.")
            tick.states, tick.chief = 2, _inputs.state("chief_state", chief_state)
        number = _after(self.telemetry.last_tick)
        telemetry = self._mission.tick(number, tick)
        while self._computer.busy:
            telemetry = self._mission.tick(number, tick)
        return telemetry

    def arm(self) -> Telemetry:
        """Lets burns be announced. A mission is loaded disarmed."""
        return self._mission.arm(self._next())

    def inhibit(self) -> Telemetry:
        """Disarms, and withdraws a burn that stands."""
        return self._mission.inhibit(self._next())

    def abort(self) -> Telemetry:
        """Does the same, and drops the plan."""
        return self._mission.abort(self._next())

    def approve(self, plan: int) -> Telemetry:
        """Approves the telemetry's latest plan."""
        return self._mission.approve(self._next(), plan)

    def trust_clock(self) -> Telemetry:
        """Accepts the clock as it is, after a jump."""
        return self._mission.trust_clock(self._next())

    def end(self) -> Telemetry:
        """Ends the mission."""
        return self._mission.end(self._next())

    def protect(self, protection: records.Protection) -> Telemetry:
        """Sets the thresholds of the fault protection, and the day's budget."""
        return self._mission.protect(self._next(), protection)

    def retarget(self, target_roe_m: ArrayLike, box_m: ArrayLike, arrival_s: float) -> Telemetry:
        """Gives a formation another target and box."""
        return self._mission.retarget(self._next(), target_roe_m, box_m, arrival_s)

    def set_propellant(self, propellant_kg: float, reserve_kg: float) -> Telemetry:
        """Corrects the count of propellant."""
        return self._mission.set_propellant(self._next(), propellant_kg, reserve_kg)

    def set_windows(self, no_burn_windows_s: ArrayLike) -> Telemetry:
        """Replaces all the no-burn windows."""
        return self._mission.set_windows(self._next(), _inputs.windows(no_burn_windows_s))

    def expect_chief_burn(self, burn: records.Burn) -> Telemetry:
        """Tells a formation of a burn that its chief will make."""
        return self._mission.expect_chief_burn(self._next(), burn)

    def declare_burn(self, burn: records.Burn) -> Telemetry:
        """Tells the navigation filter of a burn."""
        return self._mission.declare_burn(self._next(), burn)

    def predict(self, times_s: ArrayLike) -> Numbers:
        """A prediction or navigation mission's states, of shape (n, 6), in the axes of its fixes. The times must not decrease."""
        times = array("times_s", np.atleast_1d(times_s), None)
        if self.telemetry.mission != MissionKind.NAVIGATION:
            return _inputs.states_at(times, self._mission.predict)
        return _prediction.foresee(times, self._mission.foresee)[0]

    def find_events(self, query: records.EventQuery, after_s: float, until_s: float) -> list[records.OrbitEvent]:
        """A navigation mission's eclipses, nodes and passes between two times, of which the first is not before the latest fix."""
        found = self._mission.find_events(STEPS, EVENTS_IN_FRAME, query, after_s, until_s)
        while self._computer.busy:
            found += self._mission.find_events(STEPS, EVENTS_IN_FRAME, query, found[-1].time_s, until_s)
        return [event for event in found if event.kind != OrbitEventKind.NONE]

    def events(self, first: int = 1) -> list[records.MissionEvent]:
        """The log, from an event's number on. It holds the latest 64."""
        events: list[records.MissionEvent] = []
        while more := self._mission.read_events(events[-1].number + 1 if events else first):
            events += more
        return events

    def reset(self) -> Telemetry:
        """Clears the computer's memory, as a power cycle does. The mission resumes from its checkpoint."""
        self._computer.reset()
        return self.telemetry

    def _require_no_mission(self) -> None:
        """A load would be refused anyway, but by then its tables would have replaced those in use."""
        if self.telemetry.mission != MissionKind.NONE:
            raise GncError(records.Status.MISSION_RUNNING)

    def _next(self) -> int:
        return _after(self.telemetry.last_command)


def _after(number: int) -> int:
    """The next number of a command or tick: 1 follows the greatest."""
    return 1 if number == 2**31 - 1 else number + 1
