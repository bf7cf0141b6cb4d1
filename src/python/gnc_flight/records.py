# Made from src/interface, whose README says how. Edit that, not this.
"""The enums and records of the flight code. Each field's name ends with its unit."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum, IntFlag

import numpy as np

from ._wire import Numbers, Reader, Writer

class Surface(IntEnum):
    CYLINDER = 0
    """A cylinder about z."""
    SPHERE = 1
    """A sphere."""

class Propulsion(IntEnum):
    THRUST = 0
    """β times gravity, in any direction: an electric thruster powered by the central star."""
    SAIL = 1
    """β cos²α times gravity, along the normal of an ideal sail turned α from facing the central star."""

class ElementSet(IntEnum):
    KEPLERIAN = 0
    """The classical elements."""
    EQUINOCTIAL = 1
    """The equinoctial elements."""
    MODIFIED_EQUINOCTIAL = 2
    """The modified equinoctial elements."""
    POLAR_NODAL = 3
    """The polar-nodal variables."""

class LocalFrame(IntEnum):
    RTN = 0
    """Radial, transverse and normal."""
    LVLH = 1
    """Local vertical, local horizontal: transverse, against the normal, and down."""
    TANGENT = 2
    """As `Lvlh`, but pitched so that x is along the velocity."""
    PERIFOCAL = 3
    """To periapsis, a quarter turn ahead, and normal. On a circular orbit x is at the node."""

class Dynamics(IntEnum):
    J2_NONLINEAR = 0
    """First-order secular J2 motion of each craft, with burns that act exactly on the deputy's mean orbit."""
    J2 = 1
    """The same motion linearised about the chief, with burns that act through Gauss's equations."""
    KEPLERIAN = 2
    """Two-body motion, linearised about the chief."""

class ReconfigurationMethod(IntEnum):
    OPTIMAL = 0
    """The least Δv over all six elements at once."""
    CLOSED_FORM = 1
    """The cheapest of the schemes that apply."""
    TANGENTIAL_PAIR = 2
    """Two burns along the velocity (Gaias and D'Amico 2015, N2 and N3)."""
    TANGENTIAL_TRIPLE = 3
    """Three burns along the velocity, whole half orbits apart (Gaias and D'Amico 2015, N12)."""
    TANGENTIAL_TRIPLE_ENDS = 4
    """Three burns along the velocity, the first and last at the ends of the time allowed (N13)."""
    TANGENTIAL_TRIPLE_FREE = 5
    """Three burns along the velocity, at any times (N14)."""
    REACHABLE_SET = 6
    """Three burns that each move δe as far as possible in the direction wanted (Chernick and D'Amico)."""
    RADIAL_PAIR = 7
    """Two radial burns, half an orbit apart (Gaias and D'Amico 2015, N6 and N8; Lim and Mok 2020)."""
    RADIAL_PAIR_NOW = 8
    """Two radial burns, the first as early as allowed (Lim and Mok 2020)."""
    RADIAL_TRIPLE = 9
    """Three radial burns, half an orbit apart (Lim and Mok 2020)."""
    CROSSING = 10
    """One burn where the old and new orbits cross or touch (Peters and Noomen 2021)."""
    MIXED_PAIR = 11
    """Two in-plane burns at the times of least Δv (Gaias and D'Amico 2015, N11)."""
    MIXED_PAIR_HALF_ORBIT = 12
    """Two in-plane burns, half an orbit apart (N9)."""
    MIXED_PAIR_LEAST_SQUARES = 13
    """Two in-plane burns with the least sum of squares (N10)."""
    COTANGENTIAL = 14
    """Peters and Noomen's name for `TangentialPair`, whose formulas are theirs."""
    FAR_POINT = 15
    """The cotangential transfer between the points farthest from the crossings (Peters and Noomen 2021)."""

class MissionKind(IntEnum):
    NONE = 0
    """No mission."""
    FORMATION = 1
    """Keeps a formation."""
    STATIONKEEPING = 2
    """Keeps a low lunar orbit."""
    PREDICTION = 3
    """Predicts the craft's own orbit."""
    NAVIGATION = 4
    """Finds and predicts it with the navigation filter, from Earth-fixed positions."""
    RAISING = 5
    """Flies a least-time transfer with a weak thruster."""

class Hold(IntEnum):
    NONE = 0
    """Nothing holds it."""
    NO_FIX = 1
    """It has not yet had three fixes that agree."""
    STALE_FIX = 2
    """The last good fix is too old."""
    IMPLAUSIBLE_FIX = 3
    """The latest fix was rejected."""
    CLOCK_JUMP = 4
    """The clock has jumped."""
    RESERVE = 5
    """The plan would use propellant that must stay in the tank."""
    STORAGE_FAILED = 6
    """A checkpoint could not be written or read."""
    THRUSTER_FAULT = 7
    """The burns do not have the effect that the thruster reports, so the program has disarmed itself."""
    BUDGET = 8
    """The plan would pass the day's budget of Δv."""

class Alarm(IntFlag):
    NONE = 0
    """No alarm."""
    THRUSTER = 1
    """The burns do not have the effect that the thruster reports. Arming clears it."""
    DRIFT = 2
    """Passive separation, or the lunar region, is about to be lost, and no plan is saving it."""
    FIX_JUMP = 4
    """The chief's state has jumped against the craft's own, as no thrust could cause. It does not end while disarmed."""
    MEMORY_UPSET = 8
    """The state in memory was found changed, and was restored from a checkpoint. Arming clears it."""
    CHECKPOINTS_LOST = 16
    """Neither checkpoint was whole, so any mission and every count were lost. Arming clears it."""
    TABLE_DAMAGED = 32
    """An uploaded table no longer has its checksum. A new upload clears it."""
    BURN_BLOCKED = 64
    """A planned burn failed the last check of the limits. Arming clears it."""
    LAST_RESORT = 128
    """The lunar keeper has planned its last resort, which breaks the operators' limits. Arming clears it."""

class EventKind(IntEnum):
    UNREADABLE = 0
    """The entry has been damaged in storage."""
    COMMAND = 1
    """A command was obeyed. The cause is its operation, and the value its number."""
    RESUMED = 2
    """The mission resumed after a reset. The cause is 1 if the other checkpoint was torn or damaged."""
    HOLD_CHANGED = 3
    """The hold changed. The cause is the new hold."""
    ALARM_RAISED = 4
    """The cause is the alarm. For a drift the value is the time left, s."""
    ALARM_CLEARED = 5
    """The cause is the alarm."""
    PLAN_ADOPTED = 6
    """The cause is the plan's number, and the value its Δv, m/s."""
    ESCAPE_PLANNED = 7
    """The same, for a plan that only restores the passive separation."""
    PLAN_REFUSED = 8
    """The cause is the status. It is not logged again while it stays the same."""
    BURN_ANNOUNCED = 9
    """The cause is the burn's id, and the value its Δv, m/s."""
    BURN_WITHDRAWN = 10
    """The cause is the burn's id."""
    BURN_MADE = 11
    """The cause is the burn's id, and the value the seconds counted."""
    BURN_MISSED = 12
    """The same, for a burn that was not fired, or that the fixes show to have had no effect."""
    LATE_REPORT = 13
    """A report came after it was due, and was counted. The cause is the burn's id, and the value its seconds."""
    BURN_MEASURED = 14
    """The cause is the burn's id, and the value its effect on the fixes, as a share of what was reported."""
    BURN_BLOCKED = 15
    """The last check stopped a burn. The cause is the status that names the limit, and the value the Δv, m/s."""
    CLOCK_JUMPED = 16
    """The clock jumped."""
    PHASE_CHANGED = 20
    """Orbit raising began a phase. The cause is that phase, and the value the time of arrival, s."""

class OrbitEventKind(IntEnum):
    NONE = 0
    """Nothing."""
    ECLIPSE_ENTRY = 1
    """The Earth's ellipsoid hides the centre of the Sun."""
    ECLIPSE_EXIT = 2
    """It no longer does."""
    ASCENDING_NODE = 3
    """The craft crosses the equator, northward."""
    DESCENDING_NODE = 4
    """It crosses southward."""
    RISE = 5
    """It rises through the station's mask."""
    SET = 6
    """It sets through the mask."""
    CULMINATION = 7
    """It is at its highest in a pass."""

class Status(IntEnum):
    OK = 0
    """The call succeeded."""
    IN_PROGRESS = 1
    """A long job has more steps to take."""
    NOT_FINITE = 10
    """A number is infinite or not a number."""
    OUT_OF_RANGE = 11
    """A number, count or choice is outside its stated range."""
    WORKSPACE_TOO_SMALL = 12
    """An array is shorter than the size that the job states."""
    NOT_STARTED = 13
    """The job has not been set up, or another job has since taken its workspace."""
    INVALID_BODY = 14
    """The central body's constants are not physical."""
    TIME_OUT_OF_ORDER = 15
    """A time is earlier than one already given."""
    INVALID_TABLE = 16
    """A table's version, sizes or contents are not valid."""
    TABLE_FOR_OTHER_ALTITUDE = 17
    """A table was made for another altitude."""
    TABLE_FOR_OTHER_PLANE = 18
    """A table was made for another orbital plane."""
    INVALID_REGION = 19
    """A region's bounds contradict each other."""
    TABLE_OUT_OF_DATE = 30
    """A table's dates have run out."""
    UNBOUND_ORBIT = 40
    """The orbit is parabolic or hyperbolic."""
    DEGENERATE_ORBIT = 41
    """The state has no orbital plane: it is at the centre, or moves straight to or from it."""
    PERIAPSIS_TOO_LOW = 42
    """The orbit passes too far inside the body."""
    ECCENTRICITY_TOO_HIGH = 43
    """The eccentricity is above the theory's limit."""
    NEAR_CRITICAL_INCLINATION = 44
    """The theory is singular near the critical inclination."""
    NEAR_RETROGRADE_EQUATORIAL = 45
    """The theory is singular near an inclination of 180°."""
    EQUATORIAL_CHIEF = 46
    """The chief's orbit is equatorial, so δiy has no meaning."""
    SEPARATION_TOO_LARGE = 47
    """The craft are too far apart for relative elements."""
    PERTURBATION_TOO_STRONG = 48
    """A perturbation or thrust is too strong for the theory."""
    NEAR_EQUATORIAL = 49
    """The theory divides by the inclination or its sine."""
    NEAR_RESONANCE = 50
    """The orbit is in resonance with the body's rotation."""
    TRANSFER_PLANE_UNDEFINED = 51
    """The end points do not define a plane of transfer."""
    TOO_STEEP = 60
    """An end of the transfer moves too nearly along its radius, or across the plane of departure."""
    OPPOSITE_SENSES = 61
    """The ends of the transfer circle the body in opposite senses."""
    NOT_CONVERGED = 70
    """An iteration did not converge within its fixed bound."""
    TIME_TOO_SHORT = 71
    """The time allowed is too short for any plan."""
    SCHEME_DOES_NOT_APPLY = 72
    """The named scheme cannot make this change."""
    NO_BURN_WINDOWS_UNMET = 73
    """No plan was found that burns only outside the no-burn windows."""
    MAX_BURN_UNMET = 74
    """No plan was found whose burns are all small enough."""
    MIN_BURN_UNMET = 75
    """No plan was found whose burns are all large enough."""
    MIN_BURN_SPACING_UNMET = 76
    """No plan was found whose burns are far enough apart."""
    MIN_SEPARATION_UNMET = 77
    """No passively safe plan was found."""
    THRUST_AXES_UNMET = 78
    """The thrusters allowed cannot make this change."""
    REGION_CANNOT_BE_HELD = 79
    """No plan keeps the orbit inside the region."""
    MIN_COAST_UNMET = 80
    """The region cannot be held with coasts that long."""
    MAX_TRANSLATIONS_UNMET = 81
    """The region cannot be held with so few translations."""
    WARNING_TIME_UNMET = 82
    """The region cannot be held for the warning time after a missed translation."""
    TOO_FEW_FIXES = 83
    """There are too few fixes, or they span too little time, to determine an orbit."""
    NO_FROZEN_ORBIT = 84
    """No frozen orbit exists at this size and inclination."""
    NO_TRANSFER = 85
    """No transfer joins the end points in that time."""
    STEERING_INFEASIBLE = 86
    """No steering of this thruster or sail holds the path."""
    TIME_TOO_LONG = 87
    """The time allowed is too long for the method."""
    THRUST_TOO_WEAK = 88
    """Even with no pause, the thruster cannot make the change in the time allowed."""
    TOO_MANY_ARCS = 89
    """The change needs more arcs of thrust than a plan can hold."""
    PERIGEE_UNDER_FLOOR = 90
    """The start, the target or the shortest transfer between them has its perigee under the floor."""
    TOO_FEW_REVOLUTIONS = 91
    """The transfer has too few revolutions for averaging to hold."""
    MAX_THRUST_UNMET = 95
    """No transfer was found whose thrust is small enough."""
    NO_OSCILLATION = 96
    """The steered orbit stays at its height, or never comes back to it."""
    GROUND_IMPACT = 99
    """A simulated flight touched the ground."""
    UNSUPPORTED_VERSION = 100
    """A frame's or checkpoint's format version is not known."""
    UNKNOWN_REQUEST = 101
    """This build does not hold the job that a frame asks for."""
    MALFORMED_REQUEST = 102
    """A frame's payload has the wrong length, or a field that cannot be decoded."""
    CHECKSUM_MISMATCH = 103
    """An upload or checkpoint fails its checksum."""
    UPLOAD_INCOMPLETE = 104
    """An upload has a gap, or the job needs a table that has not been uploaded."""
    STORAGE_FAILED = 105
    """The firmware's storage is too small, or refused a read or a write."""
    MISSION_RUNNING = 106
    """A mission is running, and the request would disturb it."""
    STALE_COMMAND = 107
    """A command is older than one already obeyed."""
    SELF_TEST_FAILED = 108
    """This processor's arithmetic does not give the known answers of `Numerics.SelfTest`."""
    ORBIT_TOO_HIGH = 110
    """The orbit is too high for the model."""
    STEP_ALIASES_FIELD = 111
    """The step is too long for the degree of the gravity field."""

class PropagationModel(IntEnum):
    INTERMEDIARY = 0
    """The best analytical model for J2 to J4 on low orbits."""
    KEPLER = 1
    """Two-body motion on an ellipse."""
    INTERMEDIARY1 = 2
    """The first intermediary of Hautesserres and Lara (2016), as published: J2 and J4."""
    INTERMEDIARY2 = 3
    """Their second intermediary, as published, which adds the long-period terms of J3."""
    NUMERICAL = 4
    """Numerical integration of J2 to J4."""
    TESSERAL = 5
    """The intermediary with the rest of a turning body's field, to degree and order 8."""
    GEQOE = 6
    """Generalized equinoctial elements, integrated at a fixed step."""
    SECOND_ORDER = 7
    """The mean motion of J2 to second order, with short-period terms of first order."""
    LOW_THRUST = 8
    """Averaged motion under zonals, a third body and a weak thrust."""

class SunModel(IntEnum):
    NONE = 0
    """There is no shadow."""
    CIRCLE = 1
    """The Sun goes evenly round a circle tilted by 23.44°, in 365.25 days."""
    ELLIPSE = 2
    """The same, with the equation of centre of the Earth's orbit: within 0.05° of the real Sun from 1972 to 2050."""

class RaisingPhase(IntEnum):
    NO_PLAN = 0
    """There is no plan yet, or the last was refused or dropped."""
    COASTING = 1
    """It waits for J2 to bring the node round."""
    CRUISING = 2
    """It steers by the averaged plan, which it corrects every few revolutions."""
    FINISHING = 3
    """In the last three revolutions it steers by the motion that is not averaged."""
    ARRIVED = 4
    """A fix has shown the orbit inside the box, and there will be no more thrust."""

class RelativeFrame(IntEnum):
    RTN = 0
    """Radial, transverse, normal."""
    LVLH = 1
    """Local vertical, local horizontal: transverse, against the normal, down."""
    TAN = 2
    """Along the velocity, against the normal, and inwards (Peters and Noomen 2021)."""

class NoDrift(IntEnum):
    STANDARD = 0
    """Sets δa so that the mean angular rates match (eq. 5.2). Exact for a circular chief."""
    GENERALIZED = 1
    """Sets δa so that the drift averages to zero over an eccentric orbit (eq. 5.10)."""
    BY_ECCENTRICITY = 2
    """Zeroes δa and sets δe along the line of apsides (eq. 5.13). Not for a near-circular chief, or near i = 54.7°."""
    BY_INCLINATION = 3
    """Zeroes δa and sets δix (eq. 5.14). Not for a polar chief."""

class RegionKind(IntEnum):
    CIRCLE = 0
    """The mean eccentricity."""
    SECTOR = 1
    """The mean eccentricity from both sides, and the argument of periapsis."""
    TERRAIN = 2
    """The true height above the terrain."""
    ALTITUDE = 3
    """The true altitude above a sphere of `Region.MoonRadius`, from both sides."""

class StationkeepingMethod(IntEnum):
    LEAST_DV = 0
    """The least total Δv over the coming months, with a small charge for each translation."""
    GREEDY = 1
    """The fewest translations: each goes where the orbit stays inside longest."""

class UploadKind(IntEnum):
    TABLE = 0
    """The lunar rate table, or the navigation filter's gravity table."""
    TERRAIN = 1
    """The lunar terrain."""

CAUSES = {
    Status.OK:
        """The call succeeded.""",
    Status.IN_PROGRESS:
        """A long job has more steps to take.""",
    Status.NOT_FINITE:
        """A number is infinite or not a number.""",
    Status.OUT_OF_RANGE:
        """A number, count or choice is outside its stated range.""",
    Status.WORKSPACE_TOO_SMALL:
        """An array is shorter than the size that the job states.""",
    Status.NOT_STARTED:
        """The job has not been set up, or another job has since taken its workspace.""",
    Status.INVALID_BODY:
        """The central body's constants are not physical.""",
    Status.TIME_OUT_OF_ORDER:
        """A time is earlier than one already given.""",
    Status.INVALID_TABLE:
        """A table's version, sizes or contents are not valid.""",
    Status.TABLE_FOR_OTHER_ALTITUDE:
        """A table was made for another altitude.""",
    Status.TABLE_FOR_OTHER_PLANE:
        """A table was made for another orbital plane.""",
    Status.INVALID_REGION:
        """A region's bounds contradict each other.""",
    Status.TABLE_OUT_OF_DATE:
        """A table's dates have run out.""",
    Status.UNBOUND_ORBIT:
        """The orbit is parabolic or hyperbolic.""",
    Status.DEGENERATE_ORBIT:
        """The state has no orbital plane: it is at the centre, or moves straight to or from it.""",
    Status.PERIAPSIS_TOO_LOW:
        """The orbit passes too far inside the body.""",
    Status.ECCENTRICITY_TOO_HIGH:
        """The eccentricity is above the theory's limit.""",
    Status.NEAR_CRITICAL_INCLINATION:
        """The theory is singular near the critical inclination.""",
    Status.NEAR_RETROGRADE_EQUATORIAL:
        """The theory is singular near an inclination of 180°.""",
    Status.EQUATORIAL_CHIEF:
        """The chief's orbit is equatorial, so δiy has no meaning.""",
    Status.SEPARATION_TOO_LARGE:
        """The craft are too far apart for relative elements.""",
    Status.PERTURBATION_TOO_STRONG:
        """A perturbation or thrust is too strong for the theory.""",
    Status.NEAR_EQUATORIAL:
        """The theory divides by the inclination or its sine.""",
    Status.NEAR_RESONANCE:
        """The orbit is in resonance with the body's rotation.""",
    Status.TRANSFER_PLANE_UNDEFINED:
        """The end points do not define a plane of transfer.""",
    Status.TOO_STEEP:
        """An end of the transfer moves too nearly along its radius, or across the plane of departure.""",
    Status.OPPOSITE_SENSES:
        """The ends of the transfer circle the body in opposite senses.""",
    Status.NOT_CONVERGED:
        """An iteration did not converge within its fixed bound.""",
    Status.TIME_TOO_SHORT:
        """The time allowed is too short for any plan.""",
    Status.SCHEME_DOES_NOT_APPLY:
        """The named scheme cannot make this change.""",
    Status.NO_BURN_WINDOWS_UNMET:
        """No plan was found that burns only outside the no-burn windows.""",
    Status.MAX_BURN_UNMET:
        """No plan was found whose burns are all small enough.""",
    Status.MIN_BURN_UNMET:
        """No plan was found whose burns are all large enough.""",
    Status.MIN_BURN_SPACING_UNMET:
        """No plan was found whose burns are far enough apart.""",
    Status.MIN_SEPARATION_UNMET:
        """No passively safe plan was found.""",
    Status.THRUST_AXES_UNMET:
        """The thrusters allowed cannot make this change.""",
    Status.REGION_CANNOT_BE_HELD:
        """No plan keeps the orbit inside the region.""",
    Status.MIN_COAST_UNMET:
        """The region cannot be held with coasts that long.""",
    Status.MAX_TRANSLATIONS_UNMET:
        """The region cannot be held with so few translations.""",
    Status.WARNING_TIME_UNMET:
        """The region cannot be held for the warning time after a missed translation.""",
    Status.TOO_FEW_FIXES:
        """There are too few fixes, or they span too little time, to determine an orbit.""",
    Status.NO_FROZEN_ORBIT:
        """No frozen orbit exists at this size and inclination.""",
    Status.NO_TRANSFER:
        """No transfer joins the end points in that time.""",
    Status.STEERING_INFEASIBLE:
        """No steering of this thruster or sail holds the path.""",
    Status.TIME_TOO_LONG:
        """The time allowed is too long for the method.""",
    Status.THRUST_TOO_WEAK:
        """Even with no pause, the thruster cannot make the change in the time allowed.""",
    Status.TOO_MANY_ARCS:
        """The change needs more arcs of thrust than a plan can hold.""",
    Status.PERIGEE_UNDER_FLOOR:
        """The start, the target or the shortest transfer between them has its perigee under the floor.""",
    Status.TOO_FEW_REVOLUTIONS:
        """The transfer has too few revolutions for averaging to hold.""",
    Status.MAX_THRUST_UNMET:
        """No transfer was found whose thrust is small enough.""",
    Status.NO_OSCILLATION:
        """The steered orbit stays at its height, or never comes back to it.""",
    Status.GROUND_IMPACT:
        """A simulated flight touched the ground.""",
    Status.UNSUPPORTED_VERSION:
        """A frame's or checkpoint's format version is not known.""",
    Status.UNKNOWN_REQUEST:
        """This build does not hold the job that a frame asks for.""",
    Status.MALFORMED_REQUEST:
        """A frame's payload has the wrong length, or a field that cannot be decoded.""",
    Status.CHECKSUM_MISMATCH:
        """An upload or checkpoint fails its checksum.""",
    Status.UPLOAD_INCOMPLETE:
        """An upload has a gap, or the job needs a table that has not been uploaded.""",
    Status.STORAGE_FAILED:
        """The firmware's storage is too small, or refused a read or a write.""",
    Status.MISSION_RUNNING:
        """A mission is running, and the request would disturb it.""",
    Status.STALE_COMMAND:
        """A command is older than one already obeyed.""",
    Status.SELF_TEST_FAILED:
        """This processor's arithmetic does not give the known answers of `Numerics.SelfTest`.""",
    Status.ORBIT_TOO_HIGH:
        """The orbit is too high for the model.""",
    Status.STEP_ALIASES_FIELD:
        """The step is too long for the degree of the gravity field.""",
}

@dataclass(kw_only=True, eq=False, slots=True)
class DisplacedCircle:
    """A circle that thrust holds about an axis through a point mass."""

    height_m: float = 0.0
    """How far the circle's plane is from the centre, along its axis, m; at most 1e13 in size."""
    radius_m: float = 0.0
    """The circle's radius, m; 1e-3 to 1e13."""
    rate_radps: float = 0.0
    """The rate of turn, anticlockwise about the axis, rad/s; at most 1e3 in size."""
    inclination_rad: float = 0.0
    """The angle from z to the axis, rad."""
    node_rad: float = 0.0
    """The right ascension of the plane's ascending node, rad."""
    phase_rad: float = 0.0
    """The craft's angle from that node at time 0, rad."""

    def _write(self, wire: Writer) -> None:
        wire.number("height_m", self.height_m)
        wire.number("radius_m", self.radius_m)
        wire.number("rate_radps", self.rate_radps)
        wire.number("inclination_rad", self.inclination_rad)
        wire.number("node_rad", self.node_rad)
        wire.number("phase_rad", self.phase_rad)

    @staticmethod
    def _read(wire: Reader) -> DisplacedCircle:
        value = DisplacedCircle()
        value.height_m = wire.number()
        value.radius_m = wire.number()
        value.rate_radps = wire.number()
        value.inclination_rad = wire.number()
        value.node_rad = wire.number()
        value.phase_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class MotionIntegrals:
    """The integrals of two-body motion, and the craft's place on the orbit."""

    momentum_m2ps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The angular momentum, m²/s."""
    eccentricity: Numbers = field(default_factory=lambda: np.zeros(3))
    """The eccentricity vector."""
    true_longitude_rad: float = 0.0
    """The true longitude, rad."""
    retrograde: bool = False
    """As in the modified equinoctial elements."""

    def _write(self, wire: Writer) -> None:
        wire.numbers("momentum_m2ps", self.momentum_m2ps, 3)
        wire.numbers("eccentricity", self.eccentricity, 3)
        wire.number("true_longitude_rad", self.true_longitude_rad)
        wire.integer("retrograde", self.retrograde)

    @staticmethod
    def _read(wire: Reader) -> MotionIntegrals:
        value = MotionIntegrals()
        value.momentum_m2ps = wire.numbers(3)
        value.eccentricity = wire.numbers(3)
        value.true_longitude_rad = wire.number()
        value.retrograde = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class DisplacedEllipse:
    """An ellipse, flown with Kepler's timing, whose focus is displaced from the centre along its normal."""

    elements: KeplerianElements = field(default_factory=lambda: KeplerianElements())
    """The ellipse, with e at most 0.9 and a from 1e-3 to 1e13 m, and the craft's place on it at time 0."""
    height_m: float = 0.0
    """The displacement, m; at most 1e13 in size."""

    def _write(self, wire: Writer) -> None:
        wire.record("elements", self.elements, KeplerianElements)
        wire.number("height_m", self.height_m)

    @staticmethod
    def _read(wire: Reader) -> DisplacedEllipse:
        value = DisplacedEllipse()
        value.elements = KeplerianElements._read(wire)
        value.height_m = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class SurfaceSteering:
    """Steering that confines a craft to a surface about the centre."""

    mu_m3ps2: float = 0.0
    """The gravitational parameter, m³/s²; 1e-3 to 1e22."""
    surface: Surface = Surface.CYLINDER
    """The surface, which is the one that the craft is on."""
    propulsion: Propulsion = Propulsion.THRUST
    """The kind of push."""
    lightness: float = 0.0
    """β, the lightness number; 1e-9 to 1e3."""

    def _write(self, wire: Writer) -> None:
        wire.number("mu_m3ps2", self.mu_m3ps2)
        wire.integer("surface", self.surface)
        wire.integer("propulsion", self.propulsion)
        wire.number("lightness", self.lightness)

    @staticmethod
    def _read(wire: Reader) -> SurfaceSteering:
        value = SurfaceSteering()
        value.mu_m3ps2 = wire.number()
        value.surface = Surface(wire.integer())
        value.propulsion = Propulsion(wire.integer())
        value.lightness = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class KeplerianElements:
    """The classical osculating elements of an ellipse or a hyperbola."""

    a_m: float = 0.0
    """The semi-major axis, m; negative on a hyperbola."""
    e: float = 0.0
    """The eccentricity."""
    inclination_rad: float = 0.0
    """The inclination, rad; 0 to π."""
    node_rad: float = 0.0
    """The right ascension of the ascending node, rad; as an output, in [0, 2π). It is 0 on an equatorial orbit."""
    periapsis_rad: float = 0.0
    """The argument of periapsis, rad; as an output, in [0, 2π). It is 0 on a circular orbit."""
    true_anomaly_rad: float = 0.0
    """The true anomaly, rad; as an output, in [0, 2π)."""

    def _write(self, wire: Writer) -> None:
        wire.number("a_m", self.a_m)
        wire.number("e", self.e)
        wire.number("inclination_rad", self.inclination_rad)
        wire.number("node_rad", self.node_rad)
        wire.number("periapsis_rad", self.periapsis_rad)
        wire.number("true_anomaly_rad", self.true_anomaly_rad)

    @staticmethod
    def _read(wire: Reader) -> KeplerianElements:
        value = KeplerianElements()
        value.a_m = wire.number()
        value.e = wire.number()
        value.inclination_rad = wire.number()
        value.node_rad = wire.number()
        value.periapsis_rad = wire.number()
        value.true_anomaly_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class EquinoctialElements:
    """Osculating equinoctial elements of an ellipse, with ϖ = ω + I·Ω and I the retrograde factor."""

    a_m: float = 0.0
    """The semi-major axis, m."""
    ex: float = 0.0
    """e cos ϖ, often called k."""
    ey: float = 0.0
    """e sin ϖ, often called h."""
    qx: float = 0.0
    """tanᴵ(i/2) cos Ω, often called q."""
    qy: float = 0.0
    """tanᴵ(i/2) sin Ω, often called p."""
    mean_longitude_rad: float = 0.0
    """M + ϖ, rad; as an output, in [0, 2π)."""
    retrograde: bool = False
    """Whether the retrograde factor I is −1. As an output it is so beyond an inclination of 170°."""

    def _write(self, wire: Writer) -> None:
        wire.number("a_m", self.a_m)
        wire.number("ex", self.ex)
        wire.number("ey", self.ey)
        wire.number("qx", self.qx)
        wire.number("qy", self.qy)
        wire.number("mean_longitude_rad", self.mean_longitude_rad)
        wire.integer("retrograde", self.retrograde)

    @staticmethod
    def _read(wire: Reader) -> EquinoctialElements:
        value = EquinoctialElements()
        value.a_m = wire.number()
        value.ex = wire.number()
        value.ey = wire.number()
        value.qx = wire.number()
        value.qy = wire.number()
        value.mean_longitude_rad = wire.number()
        value.retrograde = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ModifiedEquinoctialElements:
    """Osculating modified equinoctial elements of any conic, with ϖ = ω + I·Ω and I the retrograde factor."""

    p_m: float = 0.0
    """The semi-latus rectum, m."""
    f: float = 0.0
    """e cos ϖ."""
    g: float = 0.0
    """e sin ϖ."""
    h: float = 0.0
    """tanᴵ(i/2) cos Ω."""
    k: float = 0.0
    """tanᴵ(i/2) sin Ω."""
    true_longitude_rad: float = 0.0
    """The true anomaly plus ϖ, rad; as an output, in [0, 2π)."""
    retrograde: bool = False
    """Whether the retrograde factor I is −1. As an output it is so beyond an inclination of 170°."""

    def _write(self, wire: Writer) -> None:
        wire.number("p_m", self.p_m)
        wire.number("f", self.f)
        wire.number("g", self.g)
        wire.number("h", self.h)
        wire.number("k", self.k)
        wire.number("true_longitude_rad", self.true_longitude_rad)
        wire.integer("retrograde", self.retrograde)

    @staticmethod
    def _read(wire: Reader) -> ModifiedEquinoctialElements:
        value = ModifiedEquinoctialElements()
        value.p_m = wire.number()
        value.f = wire.number()
        value.g = wire.number()
        value.h = wire.number()
        value.k = wire.number()
        value.true_longitude_rad = wire.number()
        value.retrograde = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class PolarNodalElements:
    """Polar-nodal (Hill's) variables."""

    radius_m: float = 0.0
    """The distance r, m."""
    latitude_rad: float = 0.0
    """The argument of latitude θ, rad; as an output, in [0, 2π)."""
    node_rad: float = 0.0
    """The node ν, rad; as an output, in [0, 2π). It is 0 on an equatorial orbit."""
    radial_speed_mps: float = 0.0
    """The radial speed R, m/s."""
    momentum_m2ps: float = 0.0
    """The angular momentum Θ, m²/s."""
    polar_momentum_m2ps: float = 0.0
    """Its z component N, m²/s."""

    def _write(self, wire: Writer) -> None:
        wire.number("radius_m", self.radius_m)
        wire.number("latitude_rad", self.latitude_rad)
        wire.number("node_rad", self.node_rad)
        wire.number("radial_speed_mps", self.radial_speed_mps)
        wire.number("momentum_m2ps", self.momentum_m2ps)
        wire.number("polar_momentum_m2ps", self.polar_momentum_m2ps)

    @staticmethod
    def _read(wire: Reader) -> PolarNodalElements:
        value = PolarNodalElements()
        value.radius_m = wire.number()
        value.latitude_rad = wire.number()
        value.node_rad = wire.number()
        value.radial_speed_mps = wire.number()
        value.momentum_m2ps = wire.number()
        value.polar_momentum_m2ps = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class BurnLimits:
    """What the thrusters and the operators allow. Zeros set no limit."""

    max_burn_mps: float = 0.0
    """The largest burn, m/s; 0 for no limit."""
    min_burn_mps: float = 0.0
    """The smallest burn, m/s."""
    min_spacing_s: float = 0.0
    """The shortest time between burns, s."""
    min_separation_m: float = 0.0
    """Passive safety: the least distance across the track for one orbit after any burn, whatever δλ is, m."""
    no_radial: bool = False
    """There is no thruster along the radial axis."""
    no_transverse: bool = False
    """There is no thruster along the transverse axis."""
    no_normal: bool = False
    """There is no thruster along the normal axis."""

    def _write(self, wire: Writer) -> None:
        wire.number("max_burn_mps", self.max_burn_mps)
        wire.number("min_burn_mps", self.min_burn_mps)
        wire.number("min_spacing_s", self.min_spacing_s)
        wire.number("min_separation_m", self.min_separation_m)
        wire.integer("no_radial", self.no_radial)
        wire.integer("no_transverse", self.no_transverse)
        wire.integer("no_normal", self.no_normal)

    @staticmethod
    def _read(wire: Reader) -> BurnLimits:
        value = BurnLimits()
        value.max_burn_mps = wire.number()
        value.min_burn_mps = wire.number()
        value.min_spacing_s = wire.number()
        value.min_separation_m = wire.number()
        value.no_radial = wire.integer() != 0
        value.no_transverse = wire.integer() != 0
        value.no_normal = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Reconfiguration:
    """A change of formation to plan. The deputy makes the burns."""

    body: Body = field(default_factory=lambda: Body())
    """The central body. J3 and J4 are not used."""
    chief: MeanOrbit = field(default_factory=lambda: MeanOrbit())
    """The chief at t = 0: e at most 0.9, and its periapsis above the surface."""
    initial_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """The deputy at t = 0. δλ is at most the chief's a in size, and the others at most a twentieth of it."""
    target_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """The deputy at the end."""
    duration_s: float = 0.0
    """The time allowed, s; at most 5,000 orbits."""
    drag_rate_mps: float = 0.0
    """The steady rate at which differential drag changes δa, m/s; at most 0.1 in size."""
    limits: BurnLimits = field(default_factory=lambda: BurnLimits())
    """What the burns must keep to."""
    dynamics: Dynamics = Dynamics.J2_NONLINEAR
    """How the craft move."""
    method: ReconfigurationMethod = ReconfigurationMethod.OPTIMAL
    """How the plan is found."""
    free_along_track: bool = False
    """Lets δλ end wherever is cheapest."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.record("chief", self.chief, MeanOrbit)
        wire.numbers("initial_m", self.initial_m, 6)
        wire.numbers("target_m", self.target_m, 6)
        wire.number("duration_s", self.duration_s)
        wire.number("drag_rate_mps", self.drag_rate_mps)
        wire.record("limits", self.limits, BurnLimits)
        wire.integer("dynamics", self.dynamics)
        wire.integer("method", self.method)
        wire.integer("free_along_track", self.free_along_track)

    @staticmethod
    def _read(wire: Reader) -> Reconfiguration:
        value = Reconfiguration()
        value.body = Body._read(wire)
        value.chief = MeanOrbit._read(wire)
        value.initial_m = wire.numbers(6)
        value.target_m = wire.numbers(6)
        value.duration_s = wire.number()
        value.drag_rate_mps = wire.number()
        value.limits = BurnLimits._read(wire)
        value.dynamics = Dynamics(wire.integer())
        value.method = ReconfigurationMethod(wire.integer())
        value.free_along_track = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ThrustLimits:
    """What a thruster that cannot make impulses can do."""

    acceleration_mps2: float = 0.0
    """The acceleration that it gives, m/s²; 1e-12 to 1e3."""
    min_arc_s: float = 0.0
    """The shortest arc, s; 0 to 1e6."""
    min_pause_s: float = 0.0
    """The least time between arcs, such as for a slew, s; 0 to 1e6."""

    def _write(self, wire: Writer) -> None:
        wire.number("acceleration_mps2", self.acceleration_mps2)
        wire.number("min_arc_s", self.min_arc_s)
        wire.number("min_pause_s", self.min_pause_s)

    @staticmethod
    def _read(wire: Reader) -> ThrustLimits:
        value = ThrustLimits()
        value.acceleration_mps2 = wire.number()
        value.min_arc_s = wire.number()
        value.min_pause_s = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ThrustArc:
    """A span of steady thrust."""

    from_s: float = 0.0
    """When it starts, s."""
    to_s: float = 0.0
    """When it ends, s."""
    acceleration_rtn_mps2: Numbers = field(default_factory=lambda: np.zeros(3))
    """The acceleration, held fixed in the craft's own turning axes, m/s²."""

    def _write(self, wire: Writer) -> None:
        wire.number("from_s", self.from_s)
        wire.number("to_s", self.to_s)
        wire.numbers("acceleration_rtn_mps2", self.acceleration_rtn_mps2, 3)

    @staticmethod
    def _read(wire: Reader) -> ThrustArc:
        value = ThrustArc()
        value.from_s = wire.number()
        value.to_s = wire.number()
        value.acceleration_rtn_mps2 = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class StatePair:
    """The osculating states of both craft at one time, as navigation gives them."""

    chief: State = field(default_factory=lambda: State())
    """The chief."""
    deputy: State = field(default_factory=lambda: State())
    """The deputy, which makes the burns."""

    def _write(self, wire: Writer) -> None:
        wire.record("chief", self.chief, State)
        wire.record("deputy", self.deputy, State)

    @staticmethod
    def _read(wire: Reader) -> StatePair:
        value = StatePair()
        value.chief = State._read(wire)
        value.deputy = State._read(wire)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class LambertProblem:
    """Two places to join by coasting, in inertial axes with z along the body's pole."""

    body: Body = field(default_factory=lambda: Body())
    """The body. J2 must not be negative, and 0 gives Kepler's problem; J3 and J4 are not used."""
    from_m: Numbers = field(default_factory=lambda: np.zeros(3))
    """Where the transfer starts, m."""
    to_m: Numbers = field(default_factory=lambda: np.zeros(3))
    """Where it ends, m. Neither end may be a million times as far from the centre as the other."""
    duration_s: float = 0.0
    """The time of flight, s."""
    revolutions: int = 0
    """Whole revolutions, counted in anomaly."""
    retrograde: bool = False
    """Whether the craft circles z clockwise. In a plane that holds the z axis, whether it goes the long way."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.numbers("from_m", self.from_m, 3)
        wire.numbers("to_m", self.to_m, 3)
        wire.number("duration_s", self.duration_s)
        wire.integer("revolutions", self.revolutions)
        wire.integer("retrograde", self.retrograde)

    @staticmethod
    def _read(wire: Reader) -> LambertProblem:
        value = LambertProblem()
        value.body = Body._read(wire)
        value.from_m = wire.numbers(3)
        value.to_m = wire.numbers(3)
        value.duration_s = wire.number()
        value.revolutions = wire.integer()
        value.retrograde = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class LambertSolution:
    """One coast between those places."""

    departure_mps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The velocity at the start, m/s."""
    arrival_mps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The velocity at the end, m/s."""
    energy_m2ps2: float = 0.0
    """The specific energy, m²/s²."""
    least_distance_m: float = 0.0
    """The craft is never nearer the centre than this, m. The solver does not keep it above the surface."""
    node_drift_rad: float = 0.0
    """How far the plane turns about z on the way, rad."""
    apsis_drift_rad: float = 0.0
    """How far the periapsis turns in that plane, rad."""

    def _write(self, wire: Writer) -> None:
        wire.numbers("departure_mps", self.departure_mps, 3)
        wire.numbers("arrival_mps", self.arrival_mps, 3)
        wire.number("energy_m2ps2", self.energy_m2ps2)
        wire.number("least_distance_m", self.least_distance_m)
        wire.number("node_drift_rad", self.node_drift_rad)
        wire.number("apsis_drift_rad", self.apsis_drift_rad)

    @staticmethod
    def _read(wire: Reader) -> LambertSolution:
        value = LambertSolution()
        value.departure_mps = wire.numbers(3)
        value.arrival_mps = wire.numbers(3)
        value.energy_m2ps2 = wire.number()
        value.least_distance_m = wire.number()
        value.node_drift_rad = wire.number()
        value.apsis_drift_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Vehicle:
    """The craft and its operators' rules: what every mission is loaded with."""

    thrust_n: float = 0.0
    """The thrust, N; 1e-6 to 1e7."""
    exhaust_speed_mps: float = 0.0
    """The exhaust speed, m/s; 1 to 1e7."""
    dry_mass_kg: float = 0.0
    """The mass with no propellant, kg; 1e-6 to 1e7."""
    propellant_kg: float = 0.0
    """What is left in the tank, kg; 0 to 1e7."""
    reserve_kg: float = 0.0
    """The propellant that must stay there, kg; 0 to 1e7."""
    notice_s: float = 0.0
    """The least time from a burn's announcement to its start, s; 0 to 1e7."""
    approval_time_s: float = 0.0
    """The time that a plan leaves for the ground to approve it, s; 0 to 1e7. With 0, plans need no approval."""
    max_tick_gap_s: float = 0.0
    """The longest time between ticks, s; 1e-6 to 1e7. A longer gap is a jump of the clock."""
    max_fix_age_s: float = 0.0
    """The greatest age of the latest fix, s; 0 to 1e7. With no later fix, the program holds."""
    position_gate_m: float = 0.0
    """The largest error of a sound fix's position, m; 0 to 1e7. About six deviations serve."""
    velocity_gate_mps: float = 0.0
    """The largest error of its velocity, m/s; 0 to 1e7."""

    def _write(self, wire: Writer) -> None:
        wire.number("thrust_n", self.thrust_n)
        wire.number("exhaust_speed_mps", self.exhaust_speed_mps)
        wire.number("dry_mass_kg", self.dry_mass_kg)
        wire.number("propellant_kg", self.propellant_kg)
        wire.number("reserve_kg", self.reserve_kg)
        wire.number("notice_s", self.notice_s)
        wire.number("approval_time_s", self.approval_time_s)
        wire.number("max_tick_gap_s", self.max_tick_gap_s)
        wire.number("max_fix_age_s", self.max_fix_age_s)
        wire.number("position_gate_m", self.position_gate_m)
        wire.number("velocity_gate_mps", self.velocity_gate_mps)

    @staticmethod
    def _read(wire: Reader) -> Vehicle:
        value = Vehicle()
        value.thrust_n = wire.number()
        value.exhaust_speed_mps = wire.number()
        value.dry_mass_kg = wire.number()
        value.propellant_kg = wire.number()
        value.reserve_kg = wire.number()
        value.notice_s = wire.number()
        value.approval_time_s = wire.number()
        value.max_tick_gap_s = wire.number()
        value.max_fix_age_s = wire.number()
        value.position_gate_m = wire.number()
        value.velocity_gate_mps = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class KeepingSettings:
    """A formation to reach and keep. Times count from the mission's start."""

    body: Body = field(default_factory=lambda: Body())
    """The central body and its low zonal harmonics, unnormalised."""
    target_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """The middle of the box."""
    box_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """Its half-widths."""
    limits: BurnLimits = field(default_factory=lambda: BurnLimits())
    """What the thrusters and the operators allow. Zeros set no limit."""
    arrival_s: float = 0.0
    """When to arrive in the box, s."""
    horizon_s: float = 0.0
    """How far ahead a drift out of the box is looked for, and the time allowed to correct it, s."""
    noise_m: float = 0.0
    """The standard deviation of each relative element in one fix, m."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.numbers("target_m", self.target_m, 6)
        wire.numbers("box_m", self.box_m, 6)
        wire.record("limits", self.limits, BurnLimits)
        wire.number("arrival_s", self.arrival_s)
        wire.number("horizon_s", self.horizon_s)
        wire.number("noise_m", self.noise_m)

    @staticmethod
    def _read(wire: Reader) -> KeepingSettings:
        value = KeepingSettings()
        value.body = Body._read(wire)
        value.target_m = wire.numbers(6)
        value.box_m = wire.numbers(6)
        value.limits = BurnLimits._read(wire)
        value.arrival_s = wire.number()
        value.horizon_s = wire.number()
        value.noise_m = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Tick:
    """What the craft tells the flight program at each turn of its loop."""

    steps: int = 0
    """The most slices of work for one call; 1 to 1000."""
    time_s: float = 0.0
    """The clock, from the mission's start, s; at most 1e9 in size."""
    fired_burn: int = 0
    """The id of the latest burn that the thruster has finished, or 0."""
    fired_seconds_s: float = 0.0
    """For how long that burn fired, s; 0 to 1e7. In orbit raising, it and the id are the thruster's meter: seconds, and days."""
    states: int = 0
    """How many states the fix has: none, the craft's own, or also its chief's; 0 to 2."""
    fix_time_s: float = 0.0
    """The time of the fix, s."""
    own: State = field(default_factory=lambda: State())
    """The craft's own state. A navigation mission takes only its position, which is Earth-fixed."""
    chief: State = field(default_factory=lambda: State())
    """Its chief's, for a formation."""

    def _write(self, wire: Writer) -> None:
        wire.integer("steps", self.steps)
        wire.number("time_s", self.time_s)
        wire.integer("fired_burn", self.fired_burn)
        wire.number("fired_seconds_s", self.fired_seconds_s)
        wire.integer("states", self.states)
        if self.states > 0:
            wire.number("fix_time_s", self.fix_time_s)
        if self.states > 0:
            wire.record("own", self.own, State)
        if self.states > 1:
            wire.record("chief", self.chief, State)

    @staticmethod
    def _read(wire: Reader) -> Tick:
        value = Tick()
        value.steps = wire.integer()
        value.time_s = wire.number()
        value.fired_burn = wire.integer()
        value.fired_seconds_s = wire.number()
        value.states = wire.integer()
        if value.states > 0:
            value.fix_time_s = wire.number()
        if value.states > 0:
            value.own = State._read(wire)
        if value.states > 1:
            value.chief = State._read(wire)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class BurnCommand:
    """A burn as the thruster makes it."""

    id: int = 0
    """Ids rise from 1, and none is used twice."""
    start_s: float = 0.0
    """When the thruster is to start, s."""
    length_s: float = 0.0
    """For how long it is to fire, s."""
    dv_rtn_mps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The change of velocity that this should make, in the craft's own axes, m/s. It gives the direction."""

    def _write(self, wire: Writer) -> None:
        wire.integer("id", self.id)
        wire.number("start_s", self.start_s)
        wire.number("length_s", self.length_s)
        wire.numbers("dv_rtn_mps", self.dv_rtn_mps, 3)

    @staticmethod
    def _read(wire: Reader) -> BurnCommand:
        value = BurnCommand()
        value.id = wire.integer()
        value.start_s = wire.number()
        value.length_s = wire.number()
        value.dv_rtn_mps = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Telemetry:
    """The state of the flight program."""

    mission: MissionKind = MissionKind.NONE
    """The mission that is running."""
    last_command: int = 0
    """The number of the last command obeyed."""
    last_tick: int = 0
    """The number of the last tick taken."""
    armed: bool = False
    """Whether burns may be announced."""
    hold: Hold = Hold.NONE
    """Why the program commands nothing new."""
    refusal: Status = Status.OK
    """Why the job last refused to plan, until it next has a plan."""
    plan: int = 0
    """The number of the latest plan."""
    approved: int = 0
    """The latest that the ground approved."""
    rejected_fixes: int = 0
    """How many fixes this mission has rejected."""
    clock_jumps: int = 0
    """How many jumps of the clock it has seen."""
    missed_burns: int = 0
    """How many of its burns were missed."""
    burn_stands: bool = False
    """Whether the burn below is to be made. It stands from its announcement until it is over or withdrawn."""
    burn: BurnCommand = field(default_factory=lambda: BurnCommand())
    """The latest burn announced."""
    propellant_kg: float = 0.0
    """What is left in the tank, as counted, kg."""
    outlook: float = 0.0
    """When the plan arrives, or until when the lunar region holds, in seconds; or an orbit's error, in metres."""
    plan_dv_mps: float = 0.0
    """The Δv left in the plan, m/s."""
    plan_burns: int = 0
    """The burns left in it."""

    def _write(self, wire: Writer) -> None:
        wire.integer("mission", self.mission)
        wire.integer("last_command", self.last_command)
        wire.integer("last_tick", self.last_tick)
        wire.integer("armed", self.armed)
        wire.integer("hold", self.hold)
        wire.integer("refusal", self.refusal)
        wire.integer("plan", self.plan)
        wire.integer("approved", self.approved)
        wire.integer("rejected_fixes", self.rejected_fixes)
        wire.integer("clock_jumps", self.clock_jumps)
        wire.integer("missed_burns", self.missed_burns)
        wire.integer("burn_stands", self.burn_stands)
        wire.record("burn", self.burn, BurnCommand)
        wire.number("propellant_kg", self.propellant_kg)
        wire.number("outlook", self.outlook)
        wire.number("plan_dv_mps", self.plan_dv_mps)
        wire.integer("plan_burns", self.plan_burns)

    @staticmethod
    def _read(wire: Reader) -> Telemetry:
        value = Telemetry()
        value.mission = MissionKind(wire.integer())
        value.last_command = wire.integer()
        value.last_tick = wire.integer()
        value.armed = wire.integer() != 0
        value.hold = Hold(wire.integer())
        value.refusal = Status(wire.integer())
        value.plan = wire.integer()
        value.approved = wire.integer()
        value.rejected_fixes = wire.integer()
        value.clock_jumps = wire.integer()
        value.missed_burns = wire.integer()
        value.burn_stands = wire.integer() != 0
        value.burn = BurnCommand._read(wire)
        value.propellant_kg = wire.number()
        value.outlook = wire.number()
        value.plan_dv_mps = wire.number()
        value.plan_burns = wire.integer()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Protection:
    """The thresholds of the fault protection. Loading a mission sets them all to their defaults."""

    thrust_tolerance: float = 0.0
    """The share by which a burn's effect may differ from its report; 0.1 to 10, or 0 for no check."""
    report_delay_s: float = 0.0
    """How long after a burn's end its report is waited for, s; 0 to 1e7."""
    warning_time_s: float = 0.0
    """How far ahead a loss of passive separation, or of the lunar region, raises the alarm, s; 0 to 1e7."""
    jump_patience_s: float = 0.0
    """For how long at most a formation rejects fixes that have jumped, before it believes them, s; 0 to 1e7."""
    escape_dv_mps: float = 0.0
    """The most that one escape may spend to restore passive separation, m/s; 0 to 1e7. With 0 none is made."""
    daily_dv_mps: float = 0.0
    """The most Δv in any 24 hours, m/s; 0 to 1e7. With 0 there is no budget."""
    most_slip_s: float = 0.0
    """By how long a formation may arrive late, if on time is dear or impossible, s; 0 to 1e7."""
    no_last_resort: bool = False
    """Forbids the lunar keeper's last resort. If its tables forbid it, so they do still."""

    def _write(self, wire: Writer) -> None:
        wire.number("thrust_tolerance", self.thrust_tolerance)
        wire.number("report_delay_s", self.report_delay_s)
        wire.number("warning_time_s", self.warning_time_s)
        wire.number("jump_patience_s", self.jump_patience_s)
        wire.number("escape_dv_mps", self.escape_dv_mps)
        wire.number("daily_dv_mps", self.daily_dv_mps)
        wire.number("most_slip_s", self.most_slip_s)
        wire.integer("no_last_resort", self.no_last_resort)

    @staticmethod
    def _read(wire: Reader) -> Protection:
        value = Protection()
        value.thrust_tolerance = wire.number()
        value.report_delay_s = wire.number()
        value.warning_time_s = wire.number()
        value.jump_patience_s = wire.number()
        value.escape_dv_mps = wire.number()
        value.daily_dv_mps = wire.number()
        value.most_slip_s = wire.number()
        value.no_last_resort = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Health:
    """The alarms, and the figures beyond the telemetry."""

    alarms: int = 0
    """The sum of the alarms that stand."""
    events: int = 0
    """The number of the latest event in the log."""
    dv_spent_mps: float = 0.0
    """The Δv that this mission has spent, as counted, m/s."""
    dv_today_mps: float = 0.0
    """The part of it that still counts against the day's budget, m/s."""
    thrust_share: float = 0.0
    """The latest measured effect of a burn, as a share of what the thruster reported."""
    thrust_deviation: float = 0.0
    """The standard deviation of that share; 0 until a burn has been measured."""
    time_left_s: float = 0.0
    """How long passive separation, or the lunar region, lasts with no burn, s; at most the warning time."""
    impact_time_s: float = 0.0
    """When a lunar orbit would reach the ground with no burn, as the keeper's safety gives it, s."""
    separation_m: float = 0.0
    """A formation's passive separation: the least distance across the track in the next orbit, m."""
    elements_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """A formation's estimated mean elements, at the latest fix."""
    deviations_m: Numbers = field(default_factory=lambda: np.zeros(6))
    """Their standard deviations."""

    def _write(self, wire: Writer) -> None:
        wire.integer("alarms", self.alarms)
        wire.integer("events", self.events)
        wire.number("dv_spent_mps", self.dv_spent_mps)
        wire.number("dv_today_mps", self.dv_today_mps)
        wire.number("thrust_share", self.thrust_share)
        wire.number("thrust_deviation", self.thrust_deviation)
        wire.number("time_left_s", self.time_left_s)
        wire.number("impact_time_s", self.impact_time_s)
        wire.number("separation_m", self.separation_m)
        wire.numbers("elements_m", self.elements_m, 6)
        wire.numbers("deviations_m", self.deviations_m, 6)

    @staticmethod
    def _read(wire: Reader) -> Health:
        value = Health()
        value.alarms = wire.integer()
        value.events = wire.integer()
        value.dv_spent_mps = wire.number()
        value.dv_today_mps = wire.number()
        value.thrust_share = wire.number()
        value.thrust_deviation = wire.number()
        value.time_left_s = wire.number()
        value.impact_time_s = wire.number()
        value.separation_m = wire.number()
        value.elements_m = wire.numbers(6)
        value.deviations_m = wire.numbers(6)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class MissionEvent:
    """An entry of the event log."""

    number: int = 0
    """Events count up from 1."""
    time_s: float = 0.0
    """The clock at the latest tick, s."""
    kind: EventKind = EventKind.UNREADABLE
    """What happened. It gives the meaning of the other two."""
    cause: int = 0
    """An operation, hold, alarm, status, plan or burn."""
    value: float = 0.0
    """A size, where the kind has one."""

    def _write(self, wire: Writer) -> None:
        wire.integer("number", self.number)
        wire.number("time_s", self.time_s)
        wire.integer("kind", self.kind)
        wire.integer("cause", self.cause)
        wire.number("value", self.value)

    @staticmethod
    def _read(wire: Reader) -> MissionEvent:
        value = MissionEvent()
        value.number = wire.integer()
        value.time_s = wire.number()
        value.kind = EventKind(wire.integer())
        value.cause = wire.integer()
        value.value = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class NavigationSettings:
    """How the navigation filter treats its fixes."""

    day_days: float = 0.0
    """The date at time 0, in UTC from noon on 1 January 2000, days; 1972 to 2100. It places the Sun and the Moon."""
    noise_m: float = 0.0
    """The standard deviation of a fix along each axis, m; 0.1 to 1e4. The filter raises it if the fixes scatter more."""
    spacing_s: float = 0.0
    """A fix is passed over if it comes sooner than this after the last that was not, s; 0 to 3,600."""
    step_s: float = 0.0
    """The longest step, s; 5 to 600, or 0 to suit the orbit."""
    degree: int = 0
    """The degree and order of the field, as far as the table goes; 2 to 70, or 0 to suit the orbit."""

    def _write(self, wire: Writer) -> None:
        wire.number("day_days", self.day_days)
        wire.number("noise_m", self.noise_m)
        wire.number("spacing_s", self.spacing_s)
        wire.number("step_s", self.step_s)
        wire.integer("degree", self.degree)

    @staticmethod
    def _read(wire: Reader) -> NavigationSettings:
        value = NavigationSettings()
        value.day_days = wire.number()
        value.noise_m = wire.number()
        value.spacing_s = wire.number()
        value.step_s = wire.number()
        value.degree = wire.integer()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class NavigationSummary:
    """What the navigation filter has made of its fixes so far."""

    used: int = 0
    """How many fixes have been used."""
    rejected: int = 0
    """How many have been thrown out. Those passed over are in neither count."""
    suspect: int = 0
    """How many of the latest were rejected in a row. More than a few mean bad fixes, or a burn."""
    manoeuvres: int = 0
    """How many burns have been noticed that were not declared."""
    in_doubt: bool = False
    """Whether the latest fixes stray from the orbit. If a burn is the cause, the covariance is too small."""
    degree: int = 0
    """The degree of the field in use."""
    step_s: float = 0.0
    """The step in use, s."""
    since_s: float = 0.0
    """The time of the first fix on the present orbit, s."""
    last_used_s: float = 0.0
    """The time of the last, s."""
    rms_m: float = 0.0
    """The RMS distance of those fixes from the estimate, each at its own time, m."""
    noise_m: float = 0.0
    """The standard deviation that a fix is now taken to have, m."""
    deviation_m: float = 0.0
    """The root of the trace of the position's covariance, at the latest fix, m."""
    drag_area_m2pkg: float = 0.0
    """The drag coefficient times the area, over the mass, if the air had its mean density, m²/kg."""
    sunlight_area_m2pkg: float = 0.0
    """The coefficient of reflection times the area, over the mass, m²/kg."""
    pole_x_rad: float = 0.0
    """The x of the Earth's pole, as the IERS counts it, rad."""
    pole_y_rad: float = 0.0
    """Its y, rad."""

    def _write(self, wire: Writer) -> None:
        wire.integer("used", self.used)
        wire.integer("rejected", self.rejected)
        wire.integer("suspect", self.suspect)
        wire.integer("manoeuvres", self.manoeuvres)
        wire.integer("in_doubt", self.in_doubt)
        wire.integer("degree", self.degree)
        wire.number("step_s", self.step_s)
        wire.number("since_s", self.since_s)
        wire.number("last_used_s", self.last_used_s)
        wire.number("rms_m", self.rms_m)
        wire.number("noise_m", self.noise_m)
        wire.number("deviation_m", self.deviation_m)
        wire.number("drag_area_m2pkg", self.drag_area_m2pkg)
        wire.number("sunlight_area_m2pkg", self.sunlight_area_m2pkg)
        wire.number("pole_x_rad", self.pole_x_rad)
        wire.number("pole_y_rad", self.pole_y_rad)

    @staticmethod
    def _read(wire: Reader) -> NavigationSummary:
        value = NavigationSummary()
        value.used = wire.integer()
        value.rejected = wire.integer()
        value.suspect = wire.integer()
        value.manoeuvres = wire.integer()
        value.in_doubt = wire.integer() != 0
        value.degree = wire.integer()
        value.step_s = wire.number()
        value.since_s = wire.number()
        value.last_used_s = wire.number()
        value.rms_m = wire.number()
        value.noise_m = wire.number()
        value.deviation_m = wire.number()
        value.drag_area_m2pkg = wire.number()
        value.sunlight_area_m2pkg = wire.number()
        value.pole_x_rad = wire.number()
        value.pole_y_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class EventQuery:
    """Which events to look for."""

    latitude_rad: float = 0.0
    """The station's geodetic latitude, rad; −π/2 to π/2."""
    longitude_rad: float = 0.0
    """Its longitude, eastward, rad; −2π to 2π."""
    height_m: float = 0.0
    """Its height above the WGS 84 ellipsoid, m; at most 5e4 in size."""
    mask_rad: float = 0.0
    """The elevation at which a pass begins and ends, rad; −π/2 to π/2."""
    passes: bool = False
    """Whether to find passes over that station."""
    eclipses: bool = False
    """Whether to find eclipses."""
    nodes: bool = False
    """Whether to find crossings of the equator."""

    def _write(self, wire: Writer) -> None:
        wire.number("latitude_rad", self.latitude_rad)
        wire.number("longitude_rad", self.longitude_rad)
        wire.number("height_m", self.height_m)
        wire.number("mask_rad", self.mask_rad)
        wire.integer("passes", self.passes)
        wire.integer("eclipses", self.eclipses)
        wire.integer("nodes", self.nodes)

    @staticmethod
    def _read(wire: Reader) -> EventQuery:
        value = EventQuery()
        value.latitude_rad = wire.number()
        value.longitude_rad = wire.number()
        value.height_m = wire.number()
        value.mask_rad = wire.number()
        value.passes = wire.integer() != 0
        value.eclipses = wire.integer() != 0
        value.nodes = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class OrbitEvent:
    """Something that a prediction foresees."""

    kind: OrbitEventKind = OrbitEventKind.NONE
    """What happens."""
    time_s: float = 0.0
    """When, s."""
    elevation_rad: float = 0.0
    """In a pass, the craft's elevation then, rad. Otherwise 0."""

    def _write(self, wire: Writer) -> None:
        wire.integer("kind", self.kind)
        wire.number("time_s", self.time_s)
        wire.number("elevation_rad", self.elevation_rad)

    @staticmethod
    def _read(wire: Reader) -> OrbitEvent:
        value = OrbitEvent()
        value.kind = OrbitEventKind(wire.integer())
        value.time_s = wire.number()
        value.elevation_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class State:
    """An osculating position and velocity, in inertial axes with z along the body's pole."""

    position_m: Numbers = field(default_factory=lambda: np.zeros(3))
    """The position, m; each component at most 1e14 in size."""
    velocity_mps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The velocity, m/s; each component at most 1e8 in size."""

    def _write(self, wire: Writer) -> None:
        wire.numbers("position_m", self.position_m, 3)
        wire.numbers("velocity_mps", self.velocity_mps, 3)

    @staticmethod
    def _read(wire: Reader) -> State:
        value = State()
        value.position_m = wire.numbers(3)
        value.velocity_mps = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Body:
    """The central body and its low zonal harmonics, unnormalised."""

    mu_m3ps2: float = 0.0
    """The gravitational parameter, m³/s²; 1e-3 to 1e22."""
    radius_m: float = 0.0
    """The reference radius of the harmonics, m; 1e-3 to 1e10."""
    j2: float = 0.0
    """The second zonal harmonic; at most 0.1 in size."""
    j3: float = 0.0
    """The third zonal harmonic; at most 0.1 in size."""
    j4: float = 0.0
    """The fourth zonal harmonic; at most 0.1 in size."""

    def _write(self, wire: Writer) -> None:
        wire.number("mu_m3ps2", self.mu_m3ps2)
        wire.number("radius_m", self.radius_m)
        wire.number("j2", self.j2)
        wire.number("j3", self.j3)
        wire.number("j4", self.j4)

    @staticmethod
    def _read(wire: Reader) -> Body:
        value = Body()
        value.mu_m3ps2 = wire.number()
        value.radius_m = wire.number()
        value.j2 = wire.number()
        value.j3 = wire.number()
        value.j4 = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class MeanOrbit:
    """Mean elements, in a form that has no trouble at e = 0. On an equatorial orbit the node is 0."""

    a_m: float = 0.0
    """The semi-major axis, m."""
    ex: float = 0.0
    """e cos ω."""
    ey: float = 0.0
    """e sin ω."""
    inclination_rad: float = 0.0
    """The inclination, rad; 0 to π."""
    node_rad: float = 0.0
    """The right ascension of the ascending node, rad; as an output, in [0, 2π)."""
    latitude_rad: float = 0.0
    """The mean argument of latitude, M + ω, rad; as an output, in [0, 2π)."""

    def _write(self, wire: Writer) -> None:
        wire.number("a_m", self.a_m)
        wire.number("ex", self.ex)
        wire.number("ey", self.ey)
        wire.number("inclination_rad", self.inclination_rad)
        wire.number("node_rad", self.node_rad)
        wire.number("latitude_rad", self.latitude_rad)

    @staticmethod
    def _read(wire: Reader) -> MeanOrbit:
        value = MeanOrbit()
        value.a_m = wire.number()
        value.ex = wire.number()
        value.ey = wire.number()
        value.inclination_rad = wire.number()
        value.node_rad = wire.number()
        value.latitude_rad = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Burn:
    """An impulse."""

    time_s: float = 0.0
    """The time from the start of the plan or mission, s."""
    dv_rtn_mps: Numbers = field(default_factory=lambda: np.zeros(3))
    """The change of velocity in the burning craft's own radial, transverse and normal axes, m/s."""

    def _write(self, wire: Writer) -> None:
        wire.number("time_s", self.time_s)
        wire.numbers("dv_rtn_mps", self.dv_rtn_mps, 3)

    @staticmethod
    def _read(wire: Reader) -> Burn:
        value = Burn()
        value.time_s = wire.number()
        value.dv_rtn_mps = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class NoBurnWindow:
    """A span of time strictly inside which there may be no burn."""

    from_s: float = 0.0
    """Its start, s."""
    to_s: float = 0.0
    """Its end, s."""

    def _write(self, wire: Writer) -> None:
        wire.number("from_s", self.from_s)
        wire.number("to_s", self.to_s)

    @staticmethod
    def _read(wire: Reader) -> NoBurnWindow:
        value = NoBurnWindow()
        value.from_s = wire.number()
        value.to_s = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class FitSettings:
    """How a fit treats its fixes."""

    body_angle_rad: float = 0.0
    """The angle from the inertial x axis to the body's at time 0, rad."""
    noise_m: float = 0.0
    """The standard deviation of a fix along each axis, m; 0 to 1e4."""
    memory_s: float = 0.0
    """The time in which a fix's weight falls by a factor of e, s; 3,600 to 1e7."""
    drag: bool = False
    """Whether drag is estimated once the fixes show it."""

    def _write(self, wire: Writer) -> None:
        wire.number("body_angle_rad", self.body_angle_rad)
        wire.number("noise_m", self.noise_m)
        wire.number("memory_s", self.memory_s)
        wire.integer("drag", self.drag)

    @staticmethod
    def _read(wire: Reader) -> FitSettings:
        value = FitSettings()
        value.body_angle_rad = wire.number()
        value.noise_m = wire.number()
        value.memory_s = wire.number()
        value.drag = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class FitSummary:
    """What a fit has made of its fixes so far."""

    used: int = 0
    """How many fixes have been used."""
    rejected: int = 0
    """How many have been thrown out as outliers."""
    suspect: int = 0
    """How many of the latest fixes were rejected in a row. More than a few mean that a manoeuvre may have begun."""
    manoeuvres: int = 0
    """How many times the fit has started afresh because a run of fixes agreed on another orbit."""
    since_s: float = 0.0
    """The time of the first fix on the present orbit, s."""
    rms_m: float = 0.0
    """The weighted RMS distance of those fixes from the fit, m. The fit follows changing drag and each fix counts at its own time, so old
    fixes can lie further from the final orbit."""
    decay_mps: float = 0.0
    """The rate of the semi-major axis that predictions use, m/s. It is 0 unless the fixes show drag."""

    def _write(self, wire: Writer) -> None:
        wire.integer("used", self.used)
        wire.integer("rejected", self.rejected)
        wire.integer("suspect", self.suspect)
        wire.integer("manoeuvres", self.manoeuvres)
        wire.number("since_s", self.since_s)
        wire.number("rms_m", self.rms_m)
        wire.number("decay_mps", self.decay_mps)

    @staticmethod
    def _read(wire: Reader) -> FitSummary:
        value = FitSummary()
        value.used = wire.integer()
        value.rejected = wire.integer()
        value.suspect = wire.integer()
        value.manoeuvres = wire.integer()
        value.since_s = wire.number()
        value.rms_m = wire.number()
        value.decay_mps = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class PositionFix:
    """A measured position."""

    time_s: float = 0.0
    """When it was measured, s."""
    position_m: Numbers = field(default_factory=lambda: np.zeros(3))
    """Where the craft was, m."""

    def _write(self, wire: Writer) -> None:
        wire.number("time_s", self.time_s)
        wire.numbers("position_m", self.position_m, 3)

    @staticmethod
    def _read(wire: Reader) -> PositionFix:
        value = PositionFix()
        value.time_s = wire.number()
        value.position_m = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class RaisingGoal:
    """The orbit that a low-thrust transfer is to reach, in mean elements, and the rules on the way."""

    body: Body = field(default_factory=lambda: Body())
    """The body. The plan uses its J2, and not its J3 or J4."""
    a_m: float = 0.0
    """The semi-major axis; or, for a de-orbit, the radius of the perigee, m."""
    e: float = 0.0
    """The eccentricity; 0 to 0.95."""
    inclination_rad: float = 0.0
    """The inclination, rad; 0 to 160°."""
    node_rad: float = 0.0
    """The node at time 0, rad. It then moves at the target's own J2 rate."""
    argument_of_perigee_rad: float = 0.0
    """The argument of perigee at time 0, which moves likewise, rad."""
    min_perigee_altitude_m: float = 0.0
    """The floor under the mean perigee, m; 0 to 1e14. A de-orbit has none."""
    sun_longitude_rad: float = 0.0
    """The Sun's mean longitude at time 0, rad."""
    sun: SunModel = SunModel.NONE
    """Whether there is a shadow, and how the Sun moves."""
    fixes_node: bool = False
    """Whether the node is to be met. Otherwise it is free."""
    fixes_perigee: bool = False
    """The same for the argument of perigee."""
    is_deorbit: bool = False
    """Whether only the radius of the perigee is to be met."""
    never_lower: bool = False
    """Whether the semi-major axis is kept from falling."""
    coasts_first: bool = False
    """Whether to wait until J2 has brought the node to where the shortest transfer meets it."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.number("a_m", self.a_m)
        wire.number("e", self.e)
        wire.number("inclination_rad", self.inclination_rad)
        wire.number("node_rad", self.node_rad)
        wire.number("argument_of_perigee_rad", self.argument_of_perigee_rad)
        wire.number("min_perigee_altitude_m", self.min_perigee_altitude_m)
        wire.number("sun_longitude_rad", self.sun_longitude_rad)
        wire.integer("sun", self.sun)
        wire.integer("fixes_node", self.fixes_node)
        wire.integer("fixes_perigee", self.fixes_perigee)
        wire.integer("is_deorbit", self.is_deorbit)
        wire.integer("never_lower", self.never_lower)
        wire.integer("coasts_first", self.coasts_first)

    @staticmethod
    def _read(wire: Reader) -> RaisingGoal:
        value = RaisingGoal()
        value.body = Body._read(wire)
        value.a_m = wire.number()
        value.e = wire.number()
        value.inclination_rad = wire.number()
        value.node_rad = wire.number()
        value.argument_of_perigee_rad = wire.number()
        value.min_perigee_altitude_m = wire.number()
        value.sun_longitude_rad = wire.number()
        value.sun = SunModel(wire.integer())
        value.fixes_node = wire.integer() != 0
        value.fixes_perigee = wire.integer() != 0
        value.is_deorbit = wire.integer() != 0
        value.never_lower = wire.integer() != 0
        value.coasts_first = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class RaisingProblem:
    """A low-thrust transfer to plan."""

    goal: RaisingGoal = field(default_factory=lambda: RaisingGoal())
    """The orbit that a low-thrust transfer is to reach, in mean elements, and the rules on the way."""
    start: MeanOrbit = field(default_factory=lambda: MeanOrbit())
    """The orbit at time 0."""
    acceleration_mps2: float = 0.0
    """What the thrust gives at the start, m/s²; 1e-9 to 1e3."""
    exhaust_speed_mps: float = 0.0
    """The exhaust speed, m/s; 1 to 1e9."""

    def _write(self, wire: Writer) -> None:
        wire.record("goal", self.goal, RaisingGoal)
        wire.record("start", self.start, MeanOrbit)
        wire.number("acceleration_mps2", self.acceleration_mps2)
        wire.number("exhaust_speed_mps", self.exhaust_speed_mps)

    @staticmethod
    def _read(wire: Reader) -> RaisingProblem:
        value = RaisingProblem()
        value.goal = RaisingGoal._read(wire)
        value.start = MeanOrbit._read(wire)
        value.acceleration_mps2 = wire.number()
        value.exhaust_speed_mps = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class RaisingPlan:
    """What a low-thrust transfer takes."""

    verdict: Status = Status.OK
    """`Ok`, or why the transfer with these figures is refused."""
    duration_s: float = 0.0
    """The time of arrival, s."""
    coast_s: float = 0.0
    """The wait before the thrust begins, s."""
    dv_mps: float = 0.0
    """The integral of the thrust's acceleration, m/s."""
    mass_fraction: float = 0.0
    """The mass on arrival, over that at the start."""
    revolutions: float = 0.0
    """The revolutions from the first thrust to the arrival."""
    least_perigee_m: float = 0.0
    """The least radius of the mean perigee, m."""
    uncertainty_s: float = 0.0
    """How far the duration moved when the integration was last refined, s. It is 10% if the steering had to ignore the shadow's edges."""

    def _write(self, wire: Writer) -> None:
        wire.integer("verdict", self.verdict)
        wire.number("duration_s", self.duration_s)
        wire.number("coast_s", self.coast_s)
        wire.number("dv_mps", self.dv_mps)
        wire.number("mass_fraction", self.mass_fraction)
        wire.number("revolutions", self.revolutions)
        wire.number("least_perigee_m", self.least_perigee_m)
        wire.number("uncertainty_s", self.uncertainty_s)

    @staticmethod
    def _read(wire: Reader) -> RaisingPlan:
        value = RaisingPlan()
        value.verdict = Status(wire.integer())
        value.duration_s = wire.number()
        value.coast_s = wire.number()
        value.dv_mps = wire.number()
        value.mass_fraction = wire.number()
        value.revolutions = wire.number()
        value.least_perigee_m = wire.number()
        value.uncertainty_s = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class RaisingPoint:
    """The mean orbit at one time of a low-thrust transfer."""

    orbit: MeanOrbit = field(default_factory=lambda: MeanOrbit())
    """Mean elements, in a form that has no trouble at e = 0. On an equatorial orbit the node is 0."""
    mass_fraction: float = 0.0
    """The mass, over that at the start."""
    shade: float = 0.0
    """The share of a revolution that is in shadow."""
    revolutions: float = 0.0
    """The revolutions since the first thrust."""
    costate_a: float = 0.0
    """The costate of ln a. The thrust points where it raises fastest the sum of each element times its costate."""
    costate_f: float = 0.0
    """That of e cos(Ω + ω)."""
    costate_g: float = 0.0
    """That of e sin(Ω + ω)."""
    costate_h: float = 0.0
    """That of tan(i/2) cos Ω."""
    costate_k: float = 0.0
    """That of tan(i/2) sin Ω."""

    def _write(self, wire: Writer) -> None:
        wire.record("orbit", self.orbit, MeanOrbit)
        wire.number("mass_fraction", self.mass_fraction)
        wire.number("shade", self.shade)
        wire.number("revolutions", self.revolutions)
        wire.number("costate_a", self.costate_a)
        wire.number("costate_f", self.costate_f)
        wire.number("costate_g", self.costate_g)
        wire.number("costate_h", self.costate_h)
        wire.number("costate_k", self.costate_k)

    @staticmethod
    def _read(wire: Reader) -> RaisingPoint:
        value = RaisingPoint()
        value.orbit = MeanOrbit._read(wire)
        value.mass_fraction = wire.number()
        value.shade = wire.number()
        value.revolutions = wire.number()
        value.costate_a = wire.number()
        value.costate_f = wire.number()
        value.costate_g = wire.number()
        value.costate_h = wire.number()
        value.costate_k = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Steering:
    """How far an orbit-raising mission has come."""

    phase: RaisingPhase = RaisingPhase.NO_PLAN
    """What it is doing."""
    arc_count: int = 0
    """How many arcs stand; 0 to 32."""
    orbit: MeanOrbit = field(default_factory=lambda: MeanOrbit())
    """The mean orbit at the latest fix. Before the first it means nothing."""
    strength: float = 0.0
    """The thrust that the fixes show, over that stated. The guidance plans with it."""

    def _write(self, wire: Writer) -> None:
        wire.integer("phase", self.phase)
        wire.integer("arc_count", self.arc_count)
        wire.record("orbit", self.orbit, MeanOrbit)
        wire.number("strength", self.strength)

    @staticmethod
    def _read(wire: Reader) -> Steering:
        value = Steering()
        value.phase = RaisingPhase(wire.integer())
        value.arc_count = wire.integer()
        value.orbit = MeanOrbit._read(wire)
        value.strength = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class SteeringArc:
    """A span in which the thruster is to fire, except in shadow."""

    from_s: float = 0.0
    """Its start, s."""
    to_s: float = 0.0
    """Its end, s."""
    direction_rtn: Numbers = field(default_factory=lambda: np.zeros(3))
    """The thrust's unit vector, held fixed in the craft's turning axes."""

    def _write(self, wire: Writer) -> None:
        wire.number("from_s", self.from_s)
        wire.number("to_s", self.to_s)
        wire.numbers("direction_rtn", self.direction_rtn, 3)

    @staticmethod
    def _read(wire: Reader) -> SteeringArc:
        value = SteeringArc()
        value.from_s = wire.number()
        value.to_s = wire.number()
        value.direction_rtn = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class CElements:
    """The relative elements of Peters and Noomen, which give the motion in axes along the velocity."""

    c1_m: float = 0.0
    """The first element of their eq. 17, m."""
    c2_m: float = 0.0
    """The second, m."""
    c3_m: float = 0.0
    """The third, m."""
    c4_m: float = 0.0
    """The fourth, which lies along the track, m."""
    c5_m: float = 0.0
    """The fifth, which lies out of the plane, m."""
    c6_m: float = 0.0
    """The sixth, which lies out of the plane too, m."""

    def _write(self, wire: Writer) -> None:
        wire.number("c1_m", self.c1_m)
        wire.number("c2_m", self.c2_m)
        wire.number("c3_m", self.c3_m)
        wire.number("c4_m", self.c4_m)
        wire.number("c5_m", self.c5_m)
        wire.number("c6_m", self.c6_m)

    @staticmethod
    def _read(wire: Reader) -> CElements:
        value = CElements()
        value.c1_m = wire.number()
        value.c2_m = wire.number()
        value.c3_m = wire.number()
        value.c4_m = wire.number()
        value.c5_m = wire.number()
        value.c6_m = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Rendezvous:
    """An approach from a co-elliptic orbit to a safe orbit about the chief, in two-body motion."""

    body: Body = field(default_factory=lambda: Body())
    """The central body. Its harmonics are not used."""
    chief: MeanOrbit = field(default_factory=lambda: MeanOrbit())
    """The chief at t = 0, within the limits of a reconfiguration's."""
    height_m: float = 0.0
    """δa of the co-elliptic orbit on which the deputy starts, m; not 0. It is negative below the chief."""
    along_track_m: float = 0.0
    """The along-track element C4 at t = 0, m. It is negative behind the chief."""
    first_burn_time_s: float = 0.0
    """When the first burn is made, s."""
    alignment_tan_m: Numbers = field(default_factory=lambda: np.zeros(3))
    """A point that the safe orbit passes through, in TAN axes, m."""
    alignment_anomaly_rad: float = 0.0
    """The chief's true anomaly as the deputy passes that point, rad."""
    safe_height_m: float = 0.0
    """δa of the safe orbit, m; 0 for no drift."""
    amplitude_ratio: float = 0.0
    """λ: the safe orbit's motion out of the plane over its motion in it; 0.001 to 1,000."""
    safe_phase_rad: float = 0.0
    """τ0: the angle between the safe orbit's eccentricity and inclination vectors, rad; 0 is the safest."""
    drift_orbits: int = 0
    """Whole orbits of phasing; at most 5,000. 0 asks for the fewest that cost nothing."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.record("chief", self.chief, MeanOrbit)
        wire.number("height_m", self.height_m)
        wire.number("along_track_m", self.along_track_m)
        wire.number("first_burn_time_s", self.first_burn_time_s)
        wire.numbers("alignment_tan_m", self.alignment_tan_m, 3)
        wire.number("alignment_anomaly_rad", self.alignment_anomaly_rad)
        wire.number("safe_height_m", self.safe_height_m)
        wire.number("amplitude_ratio", self.amplitude_ratio)
        wire.number("safe_phase_rad", self.safe_phase_rad)
        wire.integer("drift_orbits", self.drift_orbits)

    @staticmethod
    def _read(wire: Reader) -> Rendezvous:
        value = Rendezvous()
        value.body = Body._read(wire)
        value.chief = MeanOrbit._read(wire)
        value.height_m = wire.number()
        value.along_track_m = wire.number()
        value.first_burn_time_s = wire.number()
        value.alignment_tan_m = wire.numbers(3)
        value.alignment_anomaly_rad = wire.number()
        value.safe_height_m = wire.number()
        value.amplitude_ratio = wire.number()
        value.safe_phase_rad = wire.number()
        value.drift_orbits = wire.integer()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class RendezvousFigures:
    """What a rendezvous passes through."""

    touching_height_m: float = 0.0
    """δa of the co-elliptic orbit that touches the safe one, m."""
    transfer_height_m: float = 0.0
    """δa of the transfer to it, m."""
    at_phasing_m: float = 0.0
    """C4 at the start of the phasing, m."""
    after_phasing_m: float = 0.0
    """C4 at its end, m."""
    at_entry_m: float = 0.0
    """C4 before the last burn, m."""
    alignment_time_s: float = 0.0
    """When the deputy passes the safe orbit's given point, s."""
    orbits: float = 0.0
    """The orbits of phasing."""
    fewest_orbits: float = 0.0
    """The fewest that cost nothing (Peters and Noomen, eq. 70)."""
    most_orbits: float = 0.0
    """The most that keep beyond the touching orbit (eq. 69)."""

    def _write(self, wire: Writer) -> None:
        wire.number("touching_height_m", self.touching_height_m)
        wire.number("transfer_height_m", self.transfer_height_m)
        wire.number("at_phasing_m", self.at_phasing_m)
        wire.number("after_phasing_m", self.after_phasing_m)
        wire.number("at_entry_m", self.at_entry_m)
        wire.number("alignment_time_s", self.alignment_time_s)
        wire.number("orbits", self.orbits)
        wire.number("fewest_orbits", self.fewest_orbits)
        wire.number("most_orbits", self.most_orbits)

    @staticmethod
    def _read(wire: Reader) -> RendezvousFigures:
        value = RendezvousFigures()
        value.touching_height_m = wire.number()
        value.transfer_height_m = wire.number()
        value.at_phasing_m = wire.number()
        value.after_phasing_m = wire.number()
        value.at_entry_m = wire.number()
        value.alignment_time_s = wire.number()
        value.orbits = wire.number()
        value.fewest_orbits = wire.number()
        value.most_orbits = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ShapeProblem:
    """A low-thrust rendezvous about a point mass."""

    body: Body = field(default_factory=lambda: Body())
    """The body. The path keeps outside its radius; its harmonics are not used."""
    from_: State = field(default_factory=lambda: State())
    """The state at departure."""
    to: State = field(default_factory=lambda: State())
    """The state at arrival. Neither end may be a thousand times as far from the centre as the other."""
    duration_s: float = 0.0
    """The time of flight, s."""
    revolutions: int = 0
    """Whole turns in the plane of departure, besides the angle from one end to the other."""
    exhaust_speed_mps: float = 0.0
    """The engine's exhaust speed, m/s; at least 1, or 0 for a mass that does not change. It does not alter the path."""

    def _write(self, wire: Writer) -> None:
        wire.record("body", self.body, Body)
        wire.record("from_", self.from_, State)
        wire.record("to", self.to, State)
        wire.number("duration_s", self.duration_s)
        wire.integer("revolutions", self.revolutions)
        wire.number("exhaust_speed_mps", self.exhaust_speed_mps)

    @staticmethod
    def _read(wire: Reader) -> ShapeProblem:
        value = ShapeProblem()
        value.body = Body._read(wire)
        value.from_ = State._read(wire)
        value.to = State._read(wire)
        value.duration_s = wire.number()
        value.revolutions = wire.integer()
        value.exhaust_speed_mps = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ShapeFigures:
    """What a shaped transfer costs."""

    dv_mps: float = 0.0
    """The integral of the thrust's acceleration, m/s."""
    peak_acceleration_mps2: float = 0.0
    """The greatest acceleration, m/s²."""
    peak_thrust_npkg: float = 0.0
    """The greatest thrust over the mass at departure, N/kg."""
    retimed: bool = False
    """Whether the craft is hurried or slowed along a shape that did not take the right time. That is done if none did with thrust in the
    plane of the velocity and the orbit's normal."""

    def _write(self, wire: Writer) -> None:
        wire.number("dv_mps", self.dv_mps)
        wire.number("peak_acceleration_mps2", self.peak_acceleration_mps2)
        wire.number("peak_thrust_npkg", self.peak_thrust_npkg)
        wire.integer("retimed", self.retimed)

    @staticmethod
    def _read(wire: Reader) -> ShapeFigures:
        value = ShapeFigures()
        value.dv_mps = wire.number()
        value.peak_acceleration_mps2 = wire.number()
        value.peak_thrust_npkg = wire.number()
        value.retimed = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ThrustPoint:
    """A point of a shaped transfer."""

    state: State = field(default_factory=lambda: State())
    """An osculating position and velocity, in inertial axes with z along the body's pole."""
    acceleration_mps2: Numbers = field(default_factory=lambda: np.zeros(3))
    """What the thrust gives, in inertial axes, m/s²."""

    def _write(self, wire: Writer) -> None:
        wire.record("state", self.state, State)
        wire.numbers("acceleration_mps2", self.acceleration_mps2, 3)

    @staticmethod
    def _read(wire: Reader) -> ThrustPoint:
        value = ThrustPoint()
        value.state = State._read(wire)
        value.acceleration_mps2 = wire.numbers(3)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Region:
    """Where the orbit must stay. Fields that the kind does not use must be zero or otherwise in range."""

    kind: RegionKind = RegionKind.CIRCLE
    """Which of the other fields apply."""
    e_min: float = 0.0
    """A sector's least eccentricity."""
    e_max: float = 0.0
    """A circle's or sector's greatest eccentricity."""
    argp_min_rad: float = 0.0
    """Where a sector starts, rad; −2π to 2π."""
    argp_max_rad: float = 0.0
    """Where a sector ends, rad; above its start by at most 2π."""
    min_height_m: float = 0.0
    """The least height above the terrain, or the least altitude, m."""
    max_height_m: float = 0.0
    """The greatest altitude, m."""

    def _write(self, wire: Writer) -> None:
        wire.integer("kind", self.kind)
        wire.number("e_min", self.e_min)
        wire.number("e_max", self.e_max)
        wire.number("argp_min_rad", self.argp_min_rad)
        wire.number("argp_max_rad", self.argp_max_rad)
        wire.number("min_height_m", self.min_height_m)
        wire.number("max_height_m", self.max_height_m)

    @staticmethod
    def _read(wire: Reader) -> Region:
        value = Region()
        value.kind = RegionKind(wire.integer())
        value.e_min = wire.number()
        value.e_max = wire.number()
        value.argp_min_rad = wire.number()
        value.argp_max_rad = wire.number()
        value.min_height_m = wire.number()
        value.max_height_m = wire.number()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class StationkeepingSettings:
    """A lunar mission. Times count from its start."""

    region: Region = field(default_factory=lambda: Region())
    """Where the orbit must stay."""
    method: StationkeepingMethod = StationkeepingMethod.LEAST_DV
    """How translations are chosen."""
    semi_major_axis_m: float = 0.0
    """The mean semi-major axis to hold, m. It must be the table's."""
    duration_s: float = 0.0
    """When the mission ends, s."""
    margin: float = 0.0
    """A translation is made before the eccentricity vector comes this near the region's edge; at most 0.01."""
    reserve: float = 0.0
    """Plans keep this much further inside, so that small errors do not call for another translation; at most 0.01."""
    max_burn_mps: float = 0.0
    """The largest burn, m/s; 0 for no limit."""
    min_coast_s: float = 0.0
    """The shortest time from one translation's last burn to the next one's first, s."""
    warning_time_s: float = 0.0
    """How long the region must still hold if a translation is not made, s."""
    max_translations: int = 0
    """The most translations; 0 for no limit."""

    def _write(self, wire: Writer) -> None:
        wire.record("region", self.region, Region)
        wire.integer("method", self.method)
        wire.number("semi_major_axis_m", self.semi_major_axis_m)
        wire.number("duration_s", self.duration_s)
        wire.number("margin", self.margin)
        wire.number("reserve", self.reserve)
        wire.number("max_burn_mps", self.max_burn_mps)
        wire.number("min_coast_s", self.min_coast_s)
        wire.number("warning_time_s", self.warning_time_s)
        wire.integer("max_translations", self.max_translations)

    @staticmethod
    def _read(wire: Reader) -> StationkeepingSettings:
        value = StationkeepingSettings()
        value.region = Region._read(wire)
        value.method = StationkeepingMethod(wire.integer())
        value.semi_major_axis_m = wire.number()
        value.duration_s = wire.number()
        value.margin = wire.number()
        value.reserve = wire.number()
        value.max_burn_mps = wire.number()
        value.min_coast_s = wire.number()
        value.warning_time_s = wire.number()
        value.max_translations = wire.integer()
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class KeeperSafety:
    """How safe a lunar craft is."""

    impact_time_s: float = 0.0
    """When it could first touch the ground if the burns stop, s. This looks about four weeks ahead, is 0 until a revolution has been
    averaged, and is not updated during a translation."""
    warning: Status = Status.OK
    """How the tables no longer fit, or `Ok`. The keeper goes on with wider margins."""
    in_last_resort: bool = False
    """Whether the listed burns are the last resort, which heeds none of the operators' limits."""

    def _write(self, wire: Writer) -> None:
        wire.number("impact_time_s", self.impact_time_s)
        wire.integer("warning", self.warning)
        wire.integer("in_last_resort", self.in_last_resort)

    @staticmethod
    def _read(wire: Reader) -> KeeperSafety:
        value = KeeperSafety()
        value.impact_time_s = wire.number()
        value.warning = Status(wire.integer())
        value.in_last_resort = wire.integer() != 0
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class StateFix:
    """A measured state."""

    time_s: float = 0.0
    """When it was measured, s."""
    state: State = field(default_factory=lambda: State())
    """An osculating position and velocity, in inertial axes with z along the body's pole."""

    def _write(self, wire: Writer) -> None:
        wire.number("time_s", self.time_s)
        wire.record("state", self.state, State)

    @staticmethod
    def _read(wire: Reader) -> StateFix:
        value = StateFix()
        value.time_s = wire.number()
        value.state = State._read(wire)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class ThrustAndThirdBody:
    """The forces of the low-thrust model beyond the body's field. Zeros give none."""

    thrust_rtn_mps2: Numbers = field(default_factory=lambda: np.zeros(3))
    """The thrust's acceleration, fixed in the craft's RTN axes, m/s²."""
    thrust_distance_m: float = 0.0
    """If not 0, the thrust falls as the square of the distance, and has its given size at this one, m."""
    third_mu_m3ps2: float = 0.0
    """The third body's gravitational parameter, m³/s²; 0 for none."""
    third: State = field(default_factory=lambda: State())
    """The third body's state at time 0, relative to the central body. It moves on that two-body ellipse."""

    def _write(self, wire: Writer) -> None:
        wire.numbers("thrust_rtn_mps2", self.thrust_rtn_mps2, 3)
        wire.number("thrust_distance_m", self.thrust_distance_m)
        wire.number("third_mu_m3ps2", self.third_mu_m3ps2)
        wire.record("third", self.third, State)

    @staticmethod
    def _read(wire: Reader) -> ThrustAndThirdBody:
        value = ThrustAndThirdBody()
        value.thrust_rtn_mps2 = wire.numbers(3)
        value.thrust_distance_m = wire.number()
        value.third_mu_m3ps2 = wire.number()
        value.third = State._read(wire)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class TheorySettings:
    """What these models take beyond a body and a state. Zeros give the defaults."""

    step_s: float = 0.0
    """The integrator's step, s; 0 for one that suits the orbit."""
    transition: bool = False
    """Generalized elements: whether to carry the transition matrix too, at seven times the cost."""
    mean: bool = False
    """Low thrust: whether the states, given and returned, are the two-body states of mean elements."""
    j5: float = 0.0
    """Low thrust: the fifth zonal harmonic."""
    forces: ThrustAndThirdBody = field(default_factory=lambda: ThrustAndThirdBody())
    """Low thrust: the other forces."""

    def _write(self, wire: Writer) -> None:
        wire.number("step_s", self.step_s)
        wire.integer("transition", self.transition)
        wire.integer("mean", self.mean)
        wire.number("j5", self.j5)
        wire.record("forces", self.forces, ThrustAndThirdBody)

    @staticmethod
    def _read(wire: Reader) -> TheorySettings:
        value = TheorySettings()
        value.step_s = wire.number()
        value.transition = wire.integer() != 0
        value.mean = wire.integer() != 0
        value.j5 = wire.number()
        value.forces = ThrustAndThirdBody._read(wire)
        return value

@dataclass(kw_only=True, eq=False, slots=True)
class Sunshine:
    """The Sun, for the low-thrust model. Zeros give none."""

    mu_m3ps2: float = 0.0
    """Its gravitational parameter, m³/s²; 0 for no Sun."""
    sun: State = field(default_factory=lambda: State())
    """Its state at time 0, relative to the central body. It moves on that two-body ellipse."""
    pressure_mps2: float = 0.0
    """The acceleration that its light gives the craft at 1 au, outside the body's cylindrical shadow, m/s²; 0 to 1."""
    cuts_thrust: bool = False
    """Whether the thrust stops in that shadow too."""

    def _write(self, wire: Writer) -> None:
        wire.number("mu_m3ps2", self.mu_m3ps2)
        wire.record("sun", self.sun, State)
        wire.number("pressure_mps2", self.pressure_mps2)
        wire.integer("cuts_thrust", self.cuts_thrust)

    @staticmethod
    def _read(wire: Reader) -> Sunshine:
        value = Sunshine()
        value.mu_m3ps2 = wire.number()
        value.sun = State._read(wire)
        value.pressure_mps2 = wire.number()
        value.cuts_thrust = wire.integer() != 0
        return value
