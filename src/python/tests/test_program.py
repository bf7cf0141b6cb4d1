"""The flight program, in a loop with impulses and a numerical truth."""

import copy
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import gnc_flight
from gnc_flight import records

CHIEF = np.array([6878137, 0, 0, 0, -980, 7549.0])
VEHICLE = records.Vehicle(
    thrust_n=1, exhaust_speed_mps=2200, dry_mass_kg=100, propellant_kg=5, notice_s=60,
    max_tick_gap_s=90, max_fix_age_s=180, position_gate_m=30, velocity_gate_mps=0.06,
)


def coast(state, seconds):
    return gnc_flight.propagate(state[:3], state[3:], seconds, model="numerical")[0]


def formation():
    program = gnc_flight.FlightProgram()
    program.load_formation(VEHICLE, records.KeepingSettings(
        body=gnc_flight.earth(), target_m=[0, -300, 0, 0, 0, 0], box_m=[10, 60, 10, 10, 10, 10],
        limits=records.BurnLimits(min_burn_mps=0.001), arrival_s=28400, horizon_s=11400, noise_m=0.1,
    ))
    return program


def fly(program, ticks, at_tick=lambda number: None):
    """From 1.9 km behind. Gives the last distance, and the burns made."""
    chief, own, fired, burns = coast(CHIEF, 0.25), CHIEF, records.BurnCommand(), 0
    for number in range(1, ticks + 1):
        time, now, coasted = 60.0 * number, program.telemetry, 0
        if now.burn_stands and now.burn.id != fired.id and now.burn.start_s + now.burn.length_s <= time:
            fired, burns = now.burn, burns + 1
            coasted = max(fired.start_s + fired.length_s / 2 - (time - 60), 0)
            own = coast(own, coasted)
            normal = np.cross(own[:3], own[3:])
            axes = np.array([own[:3], np.cross(normal, own[:3]), normal])
            own[3:] += fired.dv_rtn_mps @ (axes / np.linalg.norm(axes, axis=1, keepdims=True))
        chief, own = coast(chief, 60), coast(own, 60 - coasted)
        program.tick(time, own, chief, fired_burn=fired.id, fired_s=fired.length_s)
        at_tick(number)
    return np.linalg.norm(own[:3] - chief[:3]), burns


def test_it_closes_a_formation_across_a_reset():
    program = formation()
    program.arm()
    distance, burns = fly(program, 600, lambda number: number == 200 and program.reset())
    assert distance == pytest.approx(300, abs=80)
    assert burns >= 2
    assert program.health.alarms == 0
    assert records.EventKind.RESUMED in [event.kind for event in program.events()]


def test_it_makes_no_burn_until_it_is_armed():
    assert fly(formation(), 150)[1] == 0


def test_it_counts_on_past_the_last_number():
    program = formation()
    program._mission.arm(2**31 - 1)
    assert not program.inhibit().armed
    assert (program.arm().last_command, program.arm().last_command) == (1, 2)
    program._mission.tick(2**31 - 1, records.Tick(steps=1000))
    assert program.tick(1.0).last_tick == 1


def test_an_inhibit_outlasts_the_computer():
    program = formation()
    program.arm()
    assert gnc_flight.FlightProgram(program.storage).telemetry.armed
    program.inhibit()
    resumed = gnc_flight.FlightProgram(program.storage).telemetry
    assert (resumed.mission, resumed.armed) == (records.MissionKind.FORMATION, False)


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda program: pickle.loads(pickle.dumps(program))])
def test_a_copy_leaves_the_original_alone(duplicate):
    program = formation()
    before, other = program.storage, duplicate(program)
    assert other.arm().armed
    assert program.storage == before


def test_another_thread_may_watch_it_fly():
    alone, watched = formation(), formation()
    alone.arm()
    watched.arm()
    with ThreadPoolExecutor() as pool:
        flight = pool.submit(fly, watched, 150)
        while not flight.done():
            assert watched.telemetry.armed
    assert flight.result() == fly(alone, 150)
    assert watched.storage == alone.storage


def test_commands_change_a_mission_in_flight():
    program = formation()
    protection = program.protection
    protection.daily_dv_mps = 0.5
    program.protect(protection)
    program.retarget([0, -500, 0, 0, 0, 0], [10, 60, 10, 10, 10, 10], 30000)
    program.set_windows([[0, 100]])
    program.expect_chief_burn(records.Burn(time_s=500, dv_rtn_mps=[0, 0.01, 0]))
    assert program.set_propellant(3, 1).propellant_kg == 3
    assert program.protection.daily_dv_mps == 0.5
    assert program.end().mission == records.MissionKind.NONE


def test_it_predicts_its_orbit():
    program, times = gnc_flight.FlightProgram(), np.arange(60.0, 12000, 60)
    program.load_prediction(VEHICLE, records.FitSettings(noise_m=5, memory_s=172800))
    truth = gnc_flight.propagate(CHIEF[:3], CHIEF[3:], times, model="tesseral")
    for time, state in zip(times[:150], truth, strict=False):
        program.tick(time, state)
    np.testing.assert_allclose(program.predict(times[150:])[:, :3], truth[150:, :3], atol=5)


def test_it_steers_a_spiral_forwards():
    program, vehicle = gnc_flight.FlightProgram(), replace(VEHICLE, thrust_n=0.05, exhaust_speed_mps=2e4)
    program.load_raising(vehicle, records.RaisingGoal(body=gnc_flight.earth(), a_m=7.5e6, inclination_rad=1.7))
    program.arm()
    for time in range(60, 1200, 60):
        if program.tick(time, coast(CHIEF, time)) and program.steering:
            break
    assert program.steering[0].direction_rtn[1] > 0.9
    assert program.raising.phase == records.RaisingPhase.CRUISING


def test_it_loads_a_lunar_folder():
    telemetry = gnc_flight.FlightProgram().load_stationkeeping(VEHICLE, Path(__file__).parent / "Stored" / "v1")
    assert telemetry.mission == records.MissionKind.STATIONKEEPING


def test_a_refused_load_changes_nothing():
    program = formation()
    before = program.storage
    with pytest.raises(gnc_flight.GncError, match="mission_running"):
        program.load_stationkeeping(VEHICLE, Path(__file__).parent / "Stored" / "v1")
    assert program.storage == before
